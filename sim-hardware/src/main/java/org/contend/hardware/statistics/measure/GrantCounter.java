package org.contend.hardware.statistics.measure;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.contend.core.system.MemoryGroup;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.PowersOfTwo;
import org.contend.hardware.machine.wiring.RequestHistory;

/**
 * Books each grant with its wait and its service: by request, by module, and in the histogram of
 * the waits. With a clock, nearly all of that is one pass over a few arrays of counters, which are
 * posted now and then.
 */
final class GrantCounter {
  /** What a grant adds to a counter, beside its wait: one addition counts both. */
  private static final long ONE_GRANT = 1L << 44;

  /** So many grants, and a further batch, fit one counter. */
  private static final int MOST_UNPOSTED = 1 << 18;

  /**
   * Each copy with a tally of its own has a lane of the histogram. There are always a few, so that
   * no addition has to wait for the last.
   */
  private static final int FEWEST_LANES = 4;

  private static final double LOW_BITS_COUNT_ONES = 0x1p52;
  private static final int NARROWEST = 64;
  private static final int MOST_BINS = 1 << 19;

  private final CopyLayout layout;
  private final RequestHistory history;
  private final RunningSums requests;
  private final RunningSums modules;
  private final CopyTallies tallies;
  private final boolean clocked;
  private final OptionalDouble constantService;
  private final int mostPorts;
  private final int lanes;

  /**
   * The grants and their waits: by request from the front, and by module from the back. The lengths
   * of these arrays are powers of two, so that masks can take the place of the bounds checks.
   */
  private long[] counters = {};

  /** The services, laid out alike; empty where they are constant. */
  private double[] served = {};

  /** The histogram, which widens once long waits have proved common. */
  private long[] bins;

  private int width = NARROWEST;
  private int countedRequests;
  private int misses;

  /** The most grants that one module can have had since the last posting. */
  private int unposted;

  GrantCounter(
      RequestHistory history,
      OptionalDouble constantService,
      RunningSums requests,
      RunningSums modules,
      CopyTallies tallies) {
    this.history = history;
    this.constantService = constantService;
    this.requests = requests;
    this.modules = modules;
    this.tallies = tallies;
    layout = tallies.layout();
    clocked = layout.system().isClocked();
    mostPorts =
        layout.system().memoryGroups().stream().mapToInt(MemoryGroup::ports).max().orElseThrow();
    lanes = Math.max(FEWEST_LANES, tallies.lanes());
    bins = new long[clocked ? width * lanes : 0];
    makeRoom();
  }

  /** Makes room for all the requests that the layout now has. */
  void makeRoom() {
    post();
    if (clocked) {
      countedRequests = layout.requests();
      counters = new long[PowersOfTwo.atLeast(countedRequests + layout.modules())];
      served = new double[constantService.isPresent() ? 0 : counters.length];
    }
  }

  void add(double now, Batch grants, double[] services) {
    if (!clocked) {
      addReal(now, grants, services);
      return;
    }
    long bitsSeen =
        count(now, history.issued, grants.items, grants.places, grants.size, counters, bins, lanes);
    if (bitsSeen >= ONE_GRANT + width) {
      recountLongWaits(now, grants);
    }
    if (served.length > 0) {
      addServices(services, grants.items, grants.places, grants.size, served);
    }
    unposted += Math.min(grants.size, mostPorts);
    if (unposted >= MOST_UNPOSTED) {
      post();
    }
  }

  /**
   * Counts every wait as if the histogram had room for it, since a loop with no way out compiles to
   * far quicker code. Returns all the amounts that it added, or-ed together.
   */
  private static long count(
      double now,
      double[] issued,
      int[] items,
      int[] places,
      int size,
      long[] counters,
      long[] bins,
      int lanes) {
    long bitsSeen = 0;
    for (int i = 0; i < size; i++) {
      int request = items[i];
      long amount = ONE_GRANT + wholeCycles(now - issued[request]);
      bitsSeen |= amount;
      counters[request & (counters.length - 1)] += amount;
      bins[bin((int) amount, request, lanes) & (bins.length - 1)]++;
      counters[~places[i] & (counters.length - 1)] += amount;
    }
    return bitsSeen;
  }

  /** Unlike a cast, this puts no branch into a loop. From 2^52 on, it gives some larger number. */
  private static long wholeCycles(double time) {
    return Double.doubleToRawLongBits(time + LOW_BITS_COUNT_ONES)
        - Double.doubleToRawLongBits(LOW_BITS_COUNT_ONES);
  }

  private static int bin(int wait, int request, int lanes) {
    return wait * lanes + (request & (lanes - 1));
  }

  /** Takes the waits beyond the histogram out of the counts again, and books them singly. */
  private void recountLongWaits(double now, Batch grants) {
    for (int i = 0; i < grants.size; i++) {
      int request = grants.items[i];
      double wait = now - history.issued[request];
      if (wait >= width) {
        long counted = wholeCycles(wait);
        counters[request] -= counted;
        bins[bin((int) counted, request, lanes) & (bins.length - 1)]--;
        counters[counters.length - 1 - grants.places[i]] -= counted;
        requests.credit(request, RawSum.WAIT, wait);
        tallies.of(request).waits.addWhole(wait, 1);
        modules.credit(grants.places[i], RawSum.WAIT, wait);
        misses++;
      }
    }
    if (misses > width / 4 && bins.length < MOST_BINS) {
      width *= 2;
      bins = Arrays.copyOf(bins, width * lanes);
      misses = 0;
    }
  }

  private static void addServices(
      double[] services, int[] items, int[] places, int size, double[] served) {
    for (int i = 0; i < size; i++) {
      double service = services[i];
      served[items[i] & (served.length - 1)] += service;
      served[~places[i] & (served.length - 1)] += service;
    }
  }

  private void addReal(double now, Batch grants, double[] services) {
    for (int i = 0; i < grants.size; i++) {
      int request = grants.items[i];
      double wait = now - history.issued[request];
      requests.addGrant(request, wait, services[i]);
      modules.addGrant(grants.places[i], wait, services[i]);
      tallies.of(request).waits.addReal(wait, 1);
    }
  }

  /** Moves the counts to the tallies. */
  void post() {
    for (int cell = 0; cell < counters.length; cell++) {
      long grants = counters[cell] / ONE_GRANT;
      if (grants > 0) {
        RunningSums sums = cell < countedRequests ? requests : modules;
        int id = cell < countedRequests ? cell : counters.length - 1 - cell;
        sums.credit(id, RawSum.GRANTS, (double) grants);
        sums.credit(id, RawSum.WAIT, (double) (counters[cell] % ONE_GRANT));
        sums.credit(
            id,
            RawSum.SERVICE,
            constantService.isPresent() ? grants * constantService.getAsDouble() : served[cell]);
      }
    }
    for (int bin = 0; bin < bins.length; bin++) {
      if (bins[bin] > 0) {
        int wait = bin / lanes;
        tallies.of(bin).waits.addWhole(wait, (double) bins[bin]);
      }
    }
    Arrays.fill(counters, 0);
    Arrays.fill(served, 0);
    Arrays.fill(bins, 0);
    unposted = 0;
  }
}
