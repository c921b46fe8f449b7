package org.contend.core.policy;

/** A request that has just lost, as a {@link CustomResubmission} sees it during the call. */
public interface BlockedRequest {
  int processor();

  int module();

  /** How often the request has asked and lost, this cycle included. */
  int refusals();

  /** Sits out this many cycles before asking again. They count as waiting. */
  void backOff(long cycles);

  /** Asks a module drawn anew from the access pattern. Not for strides and traces. */
  void redraw();

  /** Gives up, and the processor thinks again. Not for forks, strides and traces. */
  void discard();
}
