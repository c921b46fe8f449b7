package org.contend.scenario.read.tree;

import org.contend.core.part.Limits;

/** The largest files and sweeps that the loader accepts. */
public final class FileLimits {
  /** Bytes in a file. */
  public static final int BYTES = 16 << 20;

  /** Lists and maps inside one another. */
  public static final int NESTING = 32;

  /** Values in a file or in a point, with every alias and variable written out. */
  public static final int VALUES = 2_500_000;

  /** The length of text that counts as one more value. */
  public static final int CHARACTERS_PER_VALUE = 32;

  /** Entries in one list. */
  public static final int LIST = Limits.TABLE_LENGTH;

  /** Characters in one name or text. */
  public static final int TEXT = 100_000;

  /** Characters in one arithmetic expression. */
  public static final int EXPRESSION = 1000;

  /** Variables in a scenario. */
  public static final int VARIABLES = 256;

  /** Points in a sweep. */
  public static final int POINTS = 1_000_000;

  /** Problems that are kept for one file. */
  public static final int PROBLEMS = 100;

  private FileLimits() {}
}
