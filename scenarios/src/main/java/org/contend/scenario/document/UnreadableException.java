package org.contend.scenario.document;

/** A fault after which the rest of a file cannot be read. */
final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem problem;

  UnreadableException(Position position, String message) {
    super(message, null, false, false);
    problem = new Problem(position, "", message);
  }

  Problem problem() {
    return problem;
  }
}
