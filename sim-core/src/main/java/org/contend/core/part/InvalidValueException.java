package org.contend.core.part;

/** A value that a description cannot take, with the scenario key that holds it. */
public final class InvalidValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String key;
  private final String problem;

  /**
   * Names the fault.
   *
   * @param key a dotted path from the part being built, such as {@code processors.1.fork}
   * @param problem what is wrong and, where it helps, what to do
   */
  public InvalidValueException(String key, String problem) {
    super(key + ": " + problem);
    this.key = key;
    this.problem = problem;
  }

  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }

  /** The same fault as seen from the part that holds this one under {@code parent}. */
  @Internal
  public InvalidValueException under(String parent) {
    return new InvalidValueException(parent + "." + key, problem);
  }
}
