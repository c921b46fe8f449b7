package org.contend.core.access;

/** One read or write of a program. A reader fills the same instance again and again. */
public final class Access {
  /** Of its first byte, unsigned. */
  public long address;

  /** How many bytes it covers; 1 if the trace does not say. */
  public int size = 1;

  public boolean writes;

  /** Whether the next access is issued with this one, as the lanes of one line are. */
  public boolean joinsNext;

  /** The cycles of thinking since the access before. */
  public long think;

  /** Its time as the trace gives it; 0 if there is none. */
  public long stamp;
}
