package org.contend.scenario.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A results folder that may not be used, or whose disk failed. The message is ready to print. */
public final class FolderException extends RuntimeException {

  private static final long serialVersionUID = 1;

  private final boolean refusal;

  private FolderException(String message, @Nullable IOException cause, boolean refusal) {
    super(message, cause);
    this.refusal = refusal;
  }

  static FolderException refusal(String message) {
    return new FolderException(message, null, true);
  }

  static FolderException refusal(String action, IOException cause) {
    return new FolderException(action + ": " + reason(cause), cause, true);
  }

  static FolderException failure(String action, IOException cause) {
    String advice = ". The finished points are kept: put it right, then run the same command again";
    return new FolderException(action + ": " + reason(cause) + advice, cause, false);
  }

  /** Whether the folder was the wrong one to ask for, so that nothing was run or changed. */
  public boolean isRefusal() {
    return refusal;
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
