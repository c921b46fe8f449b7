package org.contend.hardware.machine.butterfly;

import java.util.Arrays;
import org.contend.core.policy.StandardArbiter;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;

/** The arbiters at all switch outputs. Each bid gets a rank, and the lowest on each link wins. */
final class Switches {
  private static final long NO_BID = Long.MAX_VALUE;

  /** The low bits of a rank are random, and break its ties. */
  private static final int TIE_BITS = 24;

  private final StandardArbiter arbiter;
  private final RequestHistory history;
  private final Generator random;
  private final boolean drawOnlyOnTies;

  /** By link; {@link #NO_BID} between two contests, so that idle switches are never visited. */
  private final long[] lowest;

  /** By link, under round-robin: the line of its last winner. */
  private final int[] lastWinners;

  private long[] ranks = {};

  Switches(
      StandardArbiter arbiter,
      int links,
      RequestHistory history,
      Generator random,
      boolean drawOnlyOnTies) {
    this.arbiter = arbiter;
    this.history = history;
    this.random = random;
    this.drawOnlyOnTies = drawOnlyOnTies;
    lowest = new long[links];
    lastWinners = new int[arbiter == StandardArbiter.ROUND_ROBIN ? links : 0];
    Arrays.fill(lowest, NO_BID);
    Arrays.fill(lastWinners, -1);
  }

  /** Keeps only the bids that win their links. */
  void keepWinners(double now, Bids bids) {
    int count = bids.size;
    if (count < 2) {
      return;
    }
    rank(now, bids);
    markLowest(bids);
    int[] requests = bids.requests;
    int[] modules = bids.modules;
    int[] lines = bids.lines;
    int[] links = bids.links;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int link = links[i];
      long best = lowest[link];
      // All ones for the winner, which clears the link for any bid of equal rank and for the next
      // contest.
      long wins = ((best ^ ranks[i]) - 1) >> 63;
      lowest[link] = best | (wins >>> 1);
      requests[kept] = requests[i];
      modules[kept] = modules[i];
      lines[kept] = lines[i];
      links[kept] = link;
      kept -= (int) wins;
    }
    bids.size = kept;
  }

  /** Whether {@link #confirm} matters. */
  boolean haveMemory() {
    return lastWinners.length > 0;
  }

  /** These bids have really crossed. */
  void confirm(Bids bids) {
    for (int i = 0; haveMemory() && i < bids.size; i++) {
      lastWinners[bids.links[i]] = bids.lines[i];
    }
  }

  void describe(StateVector state) {
    for (int winner : lastWinners) {
      state.add(winner);
    }
  }

  /** Ranks are never negative. */
  private void rank(double now, Bids bids) {
    int count = bids.size;
    if (ranks.length < count) {
      ranks = new long[bids.requests.length];
    }
    if (arbiter == StandardArbiter.ROUND_ROBIN) {
      for (int i = 0; i < count; i++) {
        ranks[i] = ((long) bids.lines[i] - lastWinners[bids.links[i]] - 1) & Integer.MAX_VALUE;
      }
      return;
    }
    if (arbiter == StandardArbiter.FIFO) {
      double[] issued = history.issued;
      for (int i = 0; i < count; i++) {
        ranks[i] = (NO_BID >> 1) + ((long) (issued[bids.requests[i]] - now) << TIE_BITS) + 1;
      }
    } else {
      Arrays.fill(ranks, 0, count, 0);
    }
    if (!drawOnlyOnTies) {
      int offset = random.reserve(count);
      int[] words = random.words();
      for (int i = 0; i < count; i++) {
        ranks[i] += words[offset + i] >>> (Integer.SIZE - TIE_BITS);
      }
    } else if (areTied(bids)) {
      for (int i = 0; i < count; i++) {
        ranks[i] += random.nextInt() >>> (Integer.SIZE - TIE_BITS);
      }
    }
  }

  private void markLowest(Bids bids) {
    int[] links = bids.links;
    for (int i = 0, count = bids.size; i < count; i++) {
      long best = lowest[links[i]];
      long lead = ranks[i] - best;
      // The lesser of the two, where a branch would be a coin toss.
      lowest[links[i]] = best + (lead & (lead >> 63));
    }
  }

  /** Whether some link has several bids of its lowest rank. */
  private boolean areTied(Bids bids) {
    markLowest(bids);
    int surplus = 0;
    for (int i = 0; i < bids.size; i++) {
      surplus += lowest[bids.links[i]] == ranks[i] ? 1 : 0;
    }
    for (int i = 0; i < bids.size; i++) {
      surplus -= lowest[bids.links[i]] == NO_BID ? 0 : 1;
      lowest[bids.links[i]] = NO_BID;
    }
    return surplus > 0;
  }
}
