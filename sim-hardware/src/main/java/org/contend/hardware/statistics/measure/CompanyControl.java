package org.contend.hardware.statistics.measure;

import java.util.List;
import java.util.Optional;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Geometric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.random.CopySums;

/**
 * How many waiting requests the new ones find in their copy, less how many they can expect to,
 * where think times are geometric from 0. Each thinking processor then issues with the same chance
 * in every cycle, whatever has happened before.
 */
final class CompanyControl implements WindowControls {
  /** Each step takes a pass over the copies, which is repaid only where they issue this often. */
  private static final double LEAST_ISSUES_A_CYCLE = 0.5;

  private final double chance;

  private final int copyMask;
  private final Load[] loads;
  private final int[] thinking;

  /** By copy: the requests that this step has issued so far. */
  private final int[] arrived;

  private double countedUntil;
  private final CopySums excess;

  private CompanyControl(Engine engine, double chance, Load[] loads) {
    CopyLayout layout = engine.machine().layout();
    this.chance = chance;
    this.loads = loads;

    copyMask = layout.copies() - 1;
    thinking = new int[layout.copies()];
    countedUntil = engine.time();
    excess = new CopySums(layout.copies());
    arrived = new int[layout.copies()];
    engine
        .machine()
        .processors()
        .forEachThinking((processor, due) -> thinking[processor & copyMask]++);
  }

  /**
   * Starts at the engine's present time, if the system allows it. A later observer keeps the load
   * of each copy up to date.
   */
  static Optional<WindowControls> of(Engine engine, Load[] loads) {
    Floorplan plan = engine.machine().layout().plan();
    Multiprocessor system = plan.system();
    Distribution think = system.think(0, 0);
    if (plan.hasForks()
        || system.resubmission() != StandardResubmission.SAME_MODULE
        || !system.processorGroups().stream()
            .allMatch(group -> group.think().equals(List.of(think)))) {
      return Optional.empty();
    }
    double chance = think.probability(0);
    boolean fits =
        system.isClocked()
            && think instanceof Geometric
            && chance < 1
            && chance * plan.processors() >= LEAST_ISSUES_A_CYCLE;
    return fits ? Optional.of(new CompanyControl(engine, chance, loads)) : Optional.empty();
  }

  @Override
  public void resumed(double now, Batch processors) {
    countUntil(now);
    for (int i = 0; i < processors.size; i++) {
      thinking[processors.items[i] & copyMask]++;
    }
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    countUntil(now + 1);
    for (int i = 0; i < requests.size; i++) {
      int copy = requests.places[i] & copyMask;
      thinking[copy]--;
      excess.add(copy, loads[copy].waiting + arrived[copy]++);
    }
  }

  /** The issues of this step are counted before its grants change who waits. */
  @Override
  public void granted(double now, Batch grants, double[] services) {
    countUntil(now + 1);
  }

  @Override
  public void book(double now, CopyTallies tallies) {
    countUntil(now);
    tallies.add(Control.COMPANY_FOUND, +1, excess);
  }

  private void countUntil(double time) {
    if (time > countedUntil) {
      double issues = (time - countedUntil) * chance;
      for (int copy = 0; copy < thinking.length; copy++) {
        // Of two requests of the same cycle, the second finds the first.
        excess.add(
            copy,
            -issues * thinking[copy] * (loads[copy].waiting + chance * (thinking[copy] - 1) / 2));
        arrived[copy] = 0;
      }
      countedUntil = time;
    }
  }
}
