package org.contend.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads from Linux's {@code /proc} where some processes listen. It opens no connection. */
final class ListeningSockets {

  /** 127.0.0.1, as the kernel writes it on a little-endian machine. */
  static final String LOOPBACK = "0100007F";

  private static final String LISTENING = "0A";

  private ListeningSockets() {}

  static boolean canBeRead() {
    return Files.isReadable(Path.of("/proc/net/tcp"));
  }

  static List<String> addressesOf(List<ProcessHandle> processes) throws IOException {
    Set<String> open = new HashSet<>();
    for (ProcessHandle process : processes) {
      for (File descriptor :
          Objects.requireNonNullElse(
              new File("/proc/" + process.pid() + "/fd").listFiles(), new File[0])) {
        target(descriptor.toPath()).ifPresent(open::add);
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Path table :
        Stream.of("/proc/net/tcp", "/proc/net/tcp6").map(Path::of).filter(Files::exists).toList()) {
      for (String line : Files.readAllLines(table)) {
        String[] columns = line.strip().split("\\s+");
        if (columns[3].equals(LISTENING) && open.contains("socket:[" + columns[9] + "]")) {
          addresses.add(columns[1].split(":")[0]);
        }
      }
    }
    return addresses;
  }

  private static Optional<String> target(Path descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(descriptor).toString());
    } catch (IOException closedMeanwhile) {
      return Optional.empty();
    }
  }
}
