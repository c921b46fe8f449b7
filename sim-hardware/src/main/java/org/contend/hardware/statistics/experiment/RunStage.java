package org.contend.hardware.statistics.experiment;

import org.contend.hardware.random.Streams;

/** The stages of a run. Each has streams of its own, so a pilot's luck cannot reach the result. */
public enum RunStage {
  MEASUREMENT(0),
  SETTLING(1),
  PILOT(2);

  private final int number;

  RunStage(int number) {
    this.number = number;
  }

  /** The streams of one replication of this stage. */
  public Streams streams(long seed, long replication) {
    return new Streams(seed, number, replication);
  }
}
