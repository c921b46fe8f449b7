package org.contend.hardware.statistics.measure;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.contend.core.run.RunSettings;
import org.contend.hardware.machine.butterfly.Network;
import org.contend.hardware.machine.wiring.Floorplan;

/** Everything measured in one replication, or summed over several. */
public final class Tally {
  public final SumTable processorGroups;
  public final SumTable memoryGroups;
  public final SumTable pairs;
  public final SumTable processors;
  public final SumTable modules;

  /**
   * By stage of a network: the bids, those that did not cross, and those of them that had won their
   * link.
   */
  public final double[] bids;

  public final double[] bidsLost;
  public final double[] bidsHeld;

  /** Grants by processor, at any size, for fairness. Floats keep a million processors small. */
  public final float[] grantsByProcessor;

  /** The processors that waited through a whole window, or had a request thrown away. */
  public final BitSet refused = new BitSet();

  public final Histogram waits = new Histogram();
  public final Histogram queueLengths = new Histogram();

  /** How many of the queue lengths were read at random moments. */
  public long queuesSampled;

  /** The measured time, summed over the copies. */
  public double time;

  /** How many more requests waited at the ends of the windows than at their starts. */
  public long backlogGrowth;

  public int replications;

  /** The replications whose traces were played to their end. */
  public int completed;

  /** How long those would have taken without conflicts. */
  public double unhinderedTime;

  private final Floorplan plan;
  private final Map<Control, Double> controls = new EnumMap<>(Control.class);

  /** An empty tally; {@code perUnit} keeps rows for units and pairs however many there are. */
  public Tally(Floorplan plan, boolean perUnit) {
    this.plan = plan;
    int most = perUnit ? Integer.MAX_VALUE : RunSettings.REPORTED_UNITS;
    int pairCount = plan.processorGroups() * plan.memoryGroups();
    processorGroups = new SumTable(plan.processorGroups(), Integer.MAX_VALUE);
    memoryGroups = new SumTable(plan.memoryGroups(), Integer.MAX_VALUE);
    pairs = new SumTable(pairCount > 1 ? pairCount : 0, most);
    processors = new SumTable(plan.processors(), most);
    modules = new SumTable(plan.modules(), most);
    grantsByProcessor = new float[plan.processors()];
    bids = new double[plan.network().map(wiring -> wiring.stages().size()).orElse(0)];
    bidsLost = new double[bids.length];
    bidsHeld = new double[bids.length];
  }

  /** The whole system's sum. */
  public double total(RawSum quantity) {
    return processorGroups.total(quantity);
  }

  /** The sum of a control, or 0 if it was not kept. */
  public double control(Control control) {
    return controls.getOrDefault(control, 0.0);
  }

  void add(Control control, double amount) {
    controls.merge(control, amount, Double::sum);
  }

  /** Adds the bids that a network has counted so far, over all its copies. */
  void addBids(Network network, int sign) {
    for (int stage = 0; stage < bids.length; stage++) {
      bids[stage] += (double) sign * network.bidsMade(stage);
      bidsLost[stage] += (double) sign * (network.bidsMade(stage) - network.bidsCrossed(stage));
      bidsHeld[stage] += (double) sign * (network.bidsWon(stage) - network.bidsCrossed(stage));
    }
  }

  void creditProcessor(int processor, RawSum quantity, double amount) {
    processorGroups.add(plan.groupOfProcessor(processor), quantity, amount);
    processors.add(processor, quantity, amount);
    if (quantity == RawSum.GRANTS) {
      grantsByProcessor[processor] += (float) amount;
    } else if (quantity == RawSum.DISCARDS) {
      refused.set(processor);
    }
  }

  void creditModule(int module, RawSum quantity, double amount) {
    memoryGroups.add(plan.groupOfModule(module), quantity, amount);
    modules.add(module, quantity, amount);
  }
}
