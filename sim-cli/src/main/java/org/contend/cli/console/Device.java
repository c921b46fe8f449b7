package org.contend.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contend.cli.format.Screen;

/**
 * What one of the output streams leads to.
 *
 * @param stream takes the bytes
 * @param terminal whether a person is watching, so that a line can be redrawn
 * @param screen what can be shown there
 */
public record Device(OutputStream stream, boolean terminal, Screen screen) {
  /** A file or a pipe that takes UTF-8. */
  public static Device plain(OutputStream stream) {
    return new Device(stream, false, new Screen(StandardCharsets.UTF_8, false));
  }

  /** The process's {@code stdout} or {@code stderr}. */
  static Device standard(String name, FileDescriptor descriptor) {
    boolean terminal = isTerminal(name) && !"dumb".equals(System.getenv("TERM"));
    boolean colour = terminal && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return new Device(
        new FileOutputStream(descriptor), terminal, new Screen(charset(name), colour));
  }

  /** Java cannot tell for each stream, so the launcher says; without it, Linux does. */
  private static boolean isTerminal(String name) {
    String told = System.getProperty("contend." + name + ".terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      Path descriptor = Path.of("/proc/self/fd", name.equals("stdout") ? "1" : "2");
      String device = Files.readSymbolicLink(descriptor).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }

  private static Charset charset(String name) {
    for (String key : List.of(name + ".encoding", "sun." + name + ".encoding", "native.encoding")) {
      String encoding = System.getProperty(key);
      if (encoding != null) {
        try {
          return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
          return StandardCharsets.US_ASCII;
        }
      }
    }
    return Charset.defaultCharset();
  }
}
