package org.contend.hardware.statistics.measure;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.contend.core.system.MemoryGroup;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;

/**
 * Books each grant with its wait and its service: by request, by module, and in the histogram of
 * the waits. With a clock, nearly all of that is one pass over one array of counters, which are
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
   * For each request and then each module, its grants and their waits; the same again for their
   * services, unless those are constant; and the histogram, which widens once long waits have
   * proved common.
   */
  private long[] counters = {};

  private int firstModule;
  private int firstService;
  private int firstBin;
  private int countedWaits = NARROWEST;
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
    lanes = Math.max(FEWEST_LANES, tallies.pooled() ? 1 : layout.copies());
    makeRoom();
  }

  /** Makes room for all the requests that the layout now has. */
  void makeRoom() {
    post();
    if (clocked) {
      firstModule = layout.requests();
      firstService = firstModule + layout.modules();
      firstBin = constantService.isPresent() ? firstService : 2 * firstService;
      counters = new long[firstBin + countedWaits * lanes];
    }
  }

  void add(double now, Batch grants, double[] services) {
    if (!clocked) {
      for (int i = 0; i < grants.size; i++) {
        addSingly(now, grants.items[i], grants.places[i], services[i]);
      }
      return;
    }
    for (int i = count(now, grants, services, 0);
        i < grants.size;
        i = count(now, grants, services, i + 1)) {
      addSingly(now, grants.items[i], grants.places[i], services[i]);
      widenIfOftenMissed();
    }
    unposted += Math.min(grants.size, mostPorts);
    if (unposted >= MOST_UNPOSTED) {
      post();
    }
  }

  /**
   * Counts the grants from position {@code from} on, and returns the position of the first whose
   * wait is beyond the histogram.
   */
  private int count(double now, Batch grants, double[] services, int from) {
    int[] items = grants.items;
    int[] places = grants.places;
    long[] cells = counters;
    double[] issued = history.issued;
    boolean countsServices = firstBin > firstService;
    int to = grants.size;
    for (int i = from; i < to; i++) {
      int request = items[i];
      int wait = (int) (now - issued[request]);
      if (wait >= countedWaits) {
        return i;
      }
      int module = firstModule + places[i];
      cells[firstBin + wait * lanes + (request & (lanes - 1))]++;
      cells[request] += ONE_GRANT + wait;
      cells[module] += ONE_GRANT + wait;
      if (countsServices) {
        long service = (long) services[i];
        cells[firstService + request] += service;
        cells[firstService + module] += service;
      }
    }
    return to;
  }

  private void addSingly(double now, int request, int module, double service) {
    double wait = now - history.issued[request];
    requests.addGrant(request, wait, service);
    modules.addGrant(module, wait, service);
    if (clocked) {
      tallies.of(request).waits.addWhole(wait, 1);
    } else {
      tallies.of(request).waits.addReal(wait, 1);
    }
  }

  private void widenIfOftenMissed() {
    if (++misses > countedWaits / 4 && countedWaits * lanes < MOST_BINS) {
      countedWaits *= 2;
      counters = Arrays.copyOf(counters, firstBin + countedWaits * lanes);
      misses = 0;
    }
  }

  /** Moves the counts to the tallies. */
  void post() {
    for (int cell = 0; cell < firstService; cell++) {
      long grants = counters[cell] / ONE_GRANT;
      if (grants > 0) {
        RunningSums sums = cell < firstModule ? requests : modules;
        int id = cell < firstModule ? cell : cell - firstModule;
        sums.credit(id, RawSum.GRANTS, (double) grants);
        sums.credit(id, RawSum.WAIT, (double) (counters[cell] % ONE_GRANT));
        sums.credit(
            id,
            RawSum.SERVICE,
            constantService.isPresent()
                ? grants * constantService.getAsDouble()
                : (double) counters[firstService + cell]);
      }
    }
    for (int bin = 0; firstBin + bin < counters.length; bin++) {
      if (counters[firstBin + bin] > 0) {
        int wait = bin / lanes;
        tallies.of(bin).waits.addWhole(wait, (double) counters[firstBin + bin]);
      }
    }
    Arrays.fill(counters, 0);
    unposted = 0;
  }
}
