package org.contend.core.policy;

/** The built-in resubmission policies. */
public enum StandardResubmission implements Resubmission {
  /** The request stays at its module. */
  SAME_MODULE("same-module"),
  /** The request draws a new module from its access pattern, every cycle that it is blocked. */
  RANDOM("random"),
  /** The request is thrown away, and its processor thinks again. */
  DISCARD("discard");

  private final String label;

  StandardResubmission(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
