package org.contend.hardware.machine.wiring;

import java.util.Arrays;

/** When each request was issued and each processor last granted: what arbiters and watchers ask. */
public final class RequestHistory {
  /** By request. */
  public final double[] issued;

  /** By processor, −1 before the first grant; empty where nothing needs it. */
  public final double[] lastGrant;

  private final CopyLayout layout;

  public RequestHistory(CopyLayout layout, boolean keepsGrants) {
    this.layout = layout;
    issued = new double[layout.requests()];
    lastGrant = new double[keepsGrants ? layout.processors() : 0];
    Arrays.fill(lastGrant, -1);
  }

  /** Notes that these requests are issued now. */
  public void noteIssues(double now, int[] requests, int from, int to) {
    for (int i = from; i < to; i++) {
      issued[requests[i]] = now;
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
}
