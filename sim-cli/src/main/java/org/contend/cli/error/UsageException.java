package org.contend.cli.error;

/** A request that cannot be met as it stands. The message says why, and what to do. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
