package org.contend.scenario.read.tree;

import org.contend.scenario.document.Position;
import org.contend.scenario.document.Problem;

/** A fault after which the rest of a file cannot be read. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem problem;

  public UnreadableException(Position position, String message) {
    super(message, null, false, false);
    problem = new Problem(position, "", message);
  }

  public Problem problem() {
    return problem;
  }
}
