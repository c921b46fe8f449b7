package org.contend.core.system;

import java.util.Arrays;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.TraceOutline;
import org.jspecify.annotations.Nullable;

/**
 * Turns one processor's accesses into its requests, a step at a time. A step is what the processor
 * issues together: a line of its trace or a fork, with a request for each word that is covered.
 * Behind a cache it has the lines that miss, and the dirty victims follow as a step of their own.
 */
public final class RequestStream {
  private final int fork;
  private final boolean broadcast;
  private final long wordBytes;
  private final long runBytes;
  private final @Nullable CachedLines cache;
  private final int lineBytes;

  /** A butterfly takes one request at a time, so there each is a step of its own. */
  private final boolean singly;

  private final Access access = new Access();
  private boolean exhausted;

  /** The requests of the latest accesses, of which the present step has a stretch. */
  private Addresses requests = new Addresses();

  private Addresses writeBacks = new Addresses();
  private int from;
  private int to;

  private long firstAddress;
  private int accesses;
  private int misses;
  private double think;

  private static final class Addresses {
    long[] values = new long[1];
    int size;

    void add(long address) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = address;
    }
  }

  public RequestStream(Multiprocessor system, ProcessorGroup group) {
    fork = group.fork();
    broadcast = group.broadcast();
    wordBytes = system.mapping().wordBytes();
    runBytes = system.mapping().runBytes();
    cache = group.cache().map(CachedLines::new).orElse(null);
    lineBytes = group.cache().map(Cache::line).orElse(0);
    singly = system.interconnect() instanceof Interconnect.Butterfly;
  }

  /** A bound on the requests that come of one line or fork, where a module holds such runs. */
  static long widest(ProcessorGroup group, long runBytes) {
    long piece = group.cache().map(cache -> (long) cache.line()).orElse(runBytes);
    boolean aligned = piece % runBytes == 0 || runBytes % piece == 0;
    long runsInPiece = aligned ? Math.max(1, piece / runBytes) : (piece - 2) / runBytes + 2;
    long pieces = group.fork();
    if (group.access() instanceof TraceAccess access) {
      for (Trace trace : access.traces()) {
        TraceOutline outline = trace.outline();
        pieces =
            Math.max(pieces, Math.max(group.fork(), outline.lanes()) * outline.mostPieces(piece));
      }
    }
    return pieces * runsInPiece;
  }

  /** Moves to the next step. Returns false at the source's end, and then goes on with another. */
  public boolean next(Trace.Cursor source) {
    accesses = 0;
    misses = 0;
    think = 0;
    if (to == requests.size) {
      requests.size = 0;
      to = 0;
      if (writeBacks.size > 0) {
        Addresses spare = requests;
        requests = writeBacks;
        writeBacks = spare;
      } else if (!read(source)) {
        return false;
      }
      if (broadcast) {
        merge();
      }
    }
    from = to;
    to = singly ? Math.min(requests.size, from + 1) : requests.size;
    return true;
  }

  /** How many requests the step has; none if all its accesses hit. */
  public int requests() {
    return to - from;
  }

  public long address(int request) {
    return requests.values[from + request];
  }

  /** How many requests are left for further steps of the accesses taken so far. */
  public int followers() {
    return requests.size - to + writeBacks.size;
  }

  /** How many accesses the step took; none if it only carries on with the step before. */
  public int accesses() {
    return accesses;
  }

  /** How many of them missed a line, or several. */
  public int misses() {
    return misses;
  }

  /** The address of the first of them. */
  public long firstAddress() {
    return firstAddress;
  }

  /** The trace's cycles of thinking before the step. */
  public double think() {
    return think;
  }

  /** The time stamp of the last access taken. */
  public long stamp() {
    return access.stamp;
  }

  /** Whether a line has had to leave the cache. */
  public boolean hasEvicted() {
    return cache != null && cache.hasEvicted();
  }

  private boolean read(Trace.Cursor source) {
    while (!exhausted && (accesses < fork || access.joinsNext)) {
      exhausted = !source.next(access);
      if (!exhausted) {
        firstAddress = accesses++ == 0 ? access.address : firstAddress;
        think += (double) access.think;
        if (cache == null) {
          cover(access.address, access.size, requests);
        } else {
          lookUp(cache);
        }
      }
    }
    exhausted &= accesses > 0;
    return accesses > 0;
  }

  private void lookUp(CachedLines lines) {
    int before = requests.size;
    long first = access.address & -lineBytes;
    for (long offset = 0; offset < access.address - first + access.size; offset += lineBytes) {
      long outcome = lines.touch(first + offset, access.writes);
      if (outcome != CachedLines.HIT) {
        cover(first + offset, lineBytes, requests);
        if (outcome != CachedLines.MISS) {
          cover(outcome, lineBytes, writeBacks);
        }
      }
    }
    misses += requests.size > before ? 1 : 0;
  }

  /** Adds a request for each run of a module's bytes that these bytes lie in. */
  private void cover(long address, long bytes, Addresses into) {
    into.add(address);
    // A division is slow, and most runs are a power of two.
    long offset =
        Long.bitCount(runBytes) == 1
            ? address & (runBytes - 1)
            : Long.remainderUnsigned(address, runBytes);
    for (long taken = runBytes - offset; taken < bytes && taken > 0; taken += runBytes) {
      into.add(address + taken);
    }
  }

  /** Leaves one request for each word, in the order of the words. */
  private void merge() {
    long[] words = requests.values;
    for (int i = 0; i < requests.size; i++) {
      words[i] -= Long.remainderUnsigned(words[i], wordBytes);
    }
    Arrays.sort(words, 0, requests.size);
    int distinct = 0;
    for (int i = 0; i < requests.size; i++) {
      if (i == 0 || words[i] != words[distinct - 1]) {
        words[distinct++] = words[i];
      }
    }
    requests.size = distinct;
  }
}
