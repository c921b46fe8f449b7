package org.contend.core.system;

import java.util.Arrays;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;

/**
 * Turns one processor's accesses into its requests, a step at a time. A step is what the processor
 * issues together: a line of its trace or a fork, with a request for each word that is covered.
 */
public final class RequestStream {
  private final int fork;
  private final boolean broadcast;
  private final long wordBytes;
  private final long runBytes;

  /** A butterfly takes one request at a time, so there each is a step of its own. */
  private final boolean singly;

  private final Access access = new Access();
  private boolean exhausted;

  // The requests of the latest accesses, of which the present step has a stretch.
  private long[] addresses = new long[1];
  private int size;
  private int from;
  private int to;

  private int accesses;
  private double think;

  public RequestStream(Multiprocessor system, ProcessorGroup group) {
    fork = group.fork();
    broadcast = group.broadcast();
    wordBytes = system.mapping().wordBytes();
    runBytes = system.mapping().runBytes();
    singly = system.interconnect() instanceof Interconnect.Butterfly;
  }

  /** A bound on the requests that come of one line or fork, where a module holds such runs. */
  static long widest(ProcessorGroup group, long runBytes) {
    if (!(group.access() instanceof TraceAccess access)) {
      return group.fork();
    }
    return access.traces().stream()
        .map(Trace::outline)
        .mapToLong(trace -> Math.max(group.fork(), trace.lanes()) * trace.mostPieces(runBytes))
        .max()
        .orElseThrow();
  }

  /** Moves to the next step. Returns false at the source's end, and then goes on with another. */
  public boolean next(Trace.Cursor source) {
    accesses = 0;
    think = 0;
    if (to == size) {
      size = 0;
      to = 0;
      if (!read(source)) {
        return false;
      }
      size = broadcast ? merged() : size;
    }
    from = to;
    to = singly ? Math.min(size, from + 1) : size;
    return true;
  }

  /** How many requests the step has. */
  public int requests() {
    return to - from;
  }

  public long address(int request) {
    return addresses[from + request];
  }

  /** Whether further steps come of the accesses taken so far. */
  public boolean hasFollowers() {
    return to < size;
  }

  /** How many accesses the step took; none if it only carries on with the step before. */
  public int accesses() {
    return accesses;
  }

  /** The trace's cycles of thinking before the step. */
  public double think() {
    return think;
  }

  /** The time stamp of the last access taken. */
  public long stamp() {
    return access.stamp;
  }

  private boolean read(Trace.Cursor source) {
    while (!exhausted && (accesses < fork || access.joinsNext)) {
      exhausted = !source.next(access);
      if (!exhausted) {
        accesses++;
        think += (double) access.think;
        cover(access.address, access.size);
      }
    }
    exhausted &= accesses > 0;
    return accesses > 0;
  }

  /** Adds a request for each run of a module's bytes that these bytes lie in. */
  private void cover(long address, long bytes) {
    add(address);
    long taken = bytes == 1 ? 1 : runBytes - Long.remainderUnsigned(address, runBytes);
    for (; taken < bytes && taken > 0; taken += runBytes) {
      add(address + taken);
    }
  }

  private void add(long address) {
    if (size == addresses.length) {
      addresses = Arrays.copyOf(addresses, 2 * size);
    }
    addresses[size++] = address;
  }

  /** Leaves one request for each word, in the order of the words, and returns their number. */
  private int merged() {
    for (int i = 0; i < size; i++) {
      addresses[i] -= Long.remainderUnsigned(addresses[i], wordBytes);
    }
    Arrays.sort(addresses, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || addresses[i] != addresses[distinct - 1]) {
        addresses[distinct++] = addresses[i];
      }
    }
    return distinct;
  }
}
