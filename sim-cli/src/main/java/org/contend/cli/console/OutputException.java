package org.contend.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Standard output took no more: the disk is full, say, or the reader has gone. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;

  private final boolean closedPipe;

  OutputException(IOException cause, boolean processOutput) {
    super(cause.getMessage(), cause);
    String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
    // The system translates the message, so the kind of file is asked as well.
    closedPipe = message.contains("pipe") || (processOutput && processWritesToPipe());
  }

  /** Whether the reader left because it had enough, as {@code head} does. */
  public boolean isClosedPipe() {
    return closedPipe;
  }

  private static boolean processWritesToPipe() {
    try {
      return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }
}
