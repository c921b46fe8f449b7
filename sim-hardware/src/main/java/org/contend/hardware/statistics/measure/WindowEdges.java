package org.contend.hardware.statistics.measure;

import java.util.BitSet;
import org.contend.core.policy.StandardResubmission;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Machine;
import org.contend.hardware.machine.wiring.CopyLayout;

/**
 * Books what is under way at the two edges of a window: negative at the first, positive at the
 * last.
 */
final class WindowEdges {
  private final Engine engine;
  private final Machine machine;
  private final CopyLayout layout;
  private final RunningSums requests;
  private final RunningSums modules;
  private final CopyTallies tallies;
  private final double openedAt;

  /**
   * Whether a wait that straddles an edge counts for its part within the window. Where waits have
   * no bound, no warm-up is long enough for those that come in to make up for those that go out.
   */
  private final boolean splitsWaits;

  WindowEdges(Engine engine, RunningSums requests, RunningSums modules, CopyTallies tallies) {
    this.engine = engine;
    this.requests = requests;
    this.modules = modules;
    this.tallies = tallies;
    machine = engine.machine();
    layout = machine.layout();
    openedAt = engine.time();
    splitsWaits =
        Arbiters.mayStarve(layout.system())
            && layout.system().resubmission() != StandardResubmission.DISCARD;
    book(openedAt, -1);
  }

  void close() {
    double now = engine.time();
    book(now, +1);
    tallies.byCopy().forEach(tally -> tally.time += now - openedAt);
    machine.forEachUngranted(
        (request, module) -> {
          if (machine.history().issued[request] <= openedAt) {
            tallies.of(request).refused.set(layout.numberOf(layout.ownerOf(request)));
          }
        });
    if (layout.system().runsToCompletion()) {
      CompletionTimes.book(engine, tallies.of(0));
    }
  }

  private void book(double now, int sign) {

    for (int group = 0; group < layout.plan().processorGroups(); group++) {
      double round =
          layout.system().think(group, 0).mean() + layout.system().service(group, 0).mean();
      tallies.add(Control.THINK, sign, machine.traffic().thinkExcess(group));
      tallies.add(Control.THINK_BY_GROUP, sign / round, machine.traffic().thinkExcess(group));
    }
    tallies.add(Control.POPULARITY, sign, machine.traffic().targetExcess());
    tallies.add(Control.SERVICE, sign, machine.memories().serviceExcess());
    machine
        .replies()
        .ifPresent(replies -> tallies.add(Control.LATENCY, sign, replies.latencyExcess()));
    for (TracePlayer player : machine.traffic().players()) {
      player.forEachCache(
          (processor, accesses, misses) -> {
            requests.credit(processor, RawSum.ACCESSES, (double) sign * accesses);
            requests.credit(processor, RawSum.MISSES, (double) sign * misses);
          });
    }
    machine.network().ifPresent(network -> tallies.of(0).addBids(network, sign));
    BitSet forks = new BitSet();
    machine.forEachWaiting(
        now,
        (request, module) -> {
          double waited = sign * (now - machine.history().issued[request]);
          tallies.of(request).backlogGrowth += sign;
          credit(request, module, splitsWaits ? RawSum.WAIT : RawSum.WAITING_TIME, waited);
          if (splitsWaits) {
            tallies.of(request).pairs.add(layout.pairOf(request, module), RawSum.WAIT, waited);
            int fork = layout.firstPartOf(request);
            if (layout.plan().hasForks() && !forks.get(fork)) {
              forks.set(fork);
              requests.credit(fork, RawSum.JOIN_DELAY, waited);
            }
          }
        });
    machine
        .memories()
        .forEachServed(
            (request, module, end) -> {
              if (end > now) {
                credit(request, module, RawSum.COMPLETIONS, -sign);
                credit(request, module, RawSum.SERVING_TIME, sign * (now - end));
              }
            });
  }

  private void credit(int request, int module, RawSum quantity, double amount) {
    requests.credit(request, quantity, amount);
    modules.credit(module, quantity, amount);
  }
}
