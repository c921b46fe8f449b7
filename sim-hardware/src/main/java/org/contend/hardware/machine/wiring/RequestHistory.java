package org.contend.hardware.machine.wiring;

import java.util.Arrays;

/** When each request was issued and each processor last granted: what arbiters and watchers ask. */
public final class RequestHistory {
  /** By request: when its wait starts, which is its issue plus the network's unhindered transit. */
  public double[] issued;

  /** By request, from its grant on; empty in a system without latency. */
  public double[] latency;

  /** By processor: when it last issued. */
  public final double[] lastIssue;

  /** By processor, −1 before the first grant; empty where nothing needs it. */
  public final double[] lastGrant;

  private final CopyLayout layout;
  private final double transit;

  public RequestHistory(CopyLayout layout, boolean keepsGrants) {
    this.layout = layout;
    transit = layout.plan().transit();
    issued = new double[layout.requests()];
    latency = new double[layout.plan().hasLatency() ? issued.length : 0];
    // With a single slot, a processor's first request has the processor's own id.
    lastIssue = layout.plan().hasWindows() ? new double[layout.processors()] : issued;
    lastGrant = new double[keepsGrants ? layout.processors() : 0];
    Arrays.fill(lastGrant, -1);
    layout.whenGrown(
        requests -> {
          issued = Arrays.copyOf(issued, requests);
          latency = Arrays.copyOf(latency, latency.length > 0 ? requests : 0);
        });
  }

  /** Notes that these requests are issued now. */
  public void noteIssues(double now, int[] requests, int from, int to) {
    double[] times = issued;
    double start = now + transit;
    for (int i = from; i < to; i++) {
      times[requests[i]] = start;
    }
  }

  /** Notes that these requests are granted now. */
  public void noteGrants(double now, Batch grants) {
    if (lastGrant.length == 0) {
      return;
    }
    for (int i = 0; i < grants.size; i++) {
      lastGrant[layout.ownerOf(grants.items[i])] = now;
    }
  }

  /**
   * Adds what a request in flight is doing to a state. Its age stands for its issue time, except
   * where it has lasted half the run: it may be starving, and then only the issue time itself
   * repeats.
   */
  public void describe(double now, int request, int place, double timeLeft, StateVector state) {
    double age = now - issued[request];
    // With a clock, the issue time mostly tells a processor's forks apart.
    int fork =
        (layout.system().isClocked() && !layout.plan().issuesForksTogether())
                || !layout.plan().hasForks()
            ? layout.ownerOf(request)
            : layout.firstPartOf(request);
    state.addUnordered(
        fork,
        place,
        timeLeft,
        age < now / 2 ? age : Double.NaN,
        age < now / 2 ? Double.NaN : issued[request]);
  }
}
