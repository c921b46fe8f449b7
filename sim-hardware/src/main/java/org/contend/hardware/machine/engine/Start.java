package org.contend.hardware.machine.engine;

/** How a copy of the system is powered on. */
public enum Start {
  /** As the description has it: every processor begins to think, at its first address. */
  EMPTY,

  /** Every processor issues at once, and as many requests as it can have waiting. */
  FULL,

  /** Every processor begins at a random moment of a round, and at a random address of its own. */
  SCATTERED
}
