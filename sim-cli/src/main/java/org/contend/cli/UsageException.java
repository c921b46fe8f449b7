package org.contend.cli;

/** A request that cannot be met as it stands. The message says why, and what to do. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
