package org.contend.core.policy;

/** The built-in arbiters. Each breaks its remaining ties at random. */
public enum StandardArbiter implements Arbiter {
  /** The oldest issue time. */
  FIFO("fifo"),
  /** Every contender alike. */
  RANDOM("random"),
  /** The first requester after the last winner. */
  ROUND_ROBIN("round-robin"),
  /** The lowest index. */
  FIXED_PRIORITY("fixed-priority"),
  /** The requester whose last grant, anywhere, is longest ago. */
  LEAST_RECENTLY_GRANTED("least-recently-granted");

  private final String label;

  StandardArbiter(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
