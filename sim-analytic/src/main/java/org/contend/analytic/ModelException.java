package org.contend.analytic;

/** A model has no answer: it does not fit the system, or its iteration did not converge. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ModelException(String message) {
    super(message);
  }
}
