package org.contend.hardware.statistics.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.wiring.Floorplan;

/**
 * What the requests of a system meet, from its description alone: who sends them, where they go and
 * which times they draw. Waiting is left out, and addresses are taken to spread evenly.
 *
 * @param senders by processor group
 * @param service the service time of a request from any group
 * @param rarestVisit the share of the requests that go to the least visited memory group in use
 */
public record RequestMix(List<Sender> senders, Mixture service, double rarestVisit) {
  /**
   * The requests of one processor group.
   *
   * @param rate how many the group would send in a cycle if none had to wait
   * @param window how the group's requests overlap
   * @param stay for how many requests in a row a processor keeps to one place, on average
   */
  public record Sender(
      double rate, Mixture think, Mixture service, Mixture latency, Window window, double stay) {
    /** The mean time from one request to the next, without waiting. */
    public double round() {
      return window.round(think.mean(), service.mean() + latency.mean());
    }
  }

  /**
   * What limits how soon a processor issues again.
   *
   * @param slots how many requests it may have in flight
   * @param tick the least time from an issue to the next think time
   * @param transit the time from issue to grant
   * @param buffer the slots of a FIFO on the way; 1 without buffers
   * @param refill the least time from filling such a slot to filling it again; 0 without buffers
   */
  public record Window(int slots, double tick, double transit, int buffer, double refill) {
    static Window of(ProcessorGroup group, Floorplan plan) {
      double tick = plan.system().isClocked() ? 1 : 0;
      if (!plan.system().hasBuffers()) {
        return new Window(group.outstanding(), tick, 0, 1, 0);
      }
      Interconnect.Butterfly network = plan.network().orElseThrow().butterfly();
      double refill = network.credit() + Math.min(network.hop(), plan.transit());
      return new Window(group.outstanding(), tick, plan.transit(), network.buffer(), refill);
    }

    /** The time from one request to the next, given these constant times. */
    double round(double think, double toReply) {
      return Math.max(Math.max(think + tick, refill / buffer), (think + transit + toReply) / slots);
    }
  }

  /** The mix of this system. */
  public static RequestMix of(Floorplan plan) {
    Multiprocessor system = plan.system();
    Map<Map<Distribution, Double>, Mixture> known = new HashMap<>();
    List<Sender> senders = new ArrayList<>();
    Map<Distribution, Double> services = new LinkedHashMap<>();
    double[] visits = new double[plan.memoryGroups()];
    for (int group = 0; group < plan.processorGroups(); group++) {
      ProcessorGroup description = system.processorGroups().get(group);
      double[] shares = shares(plan, group);
      Map<Distribution, Double> think = new LinkedHashMap<>();
      Map<Distribution, Double> service = new LinkedHashMap<>();
      Map<Distribution, Double> latency = new LinkedHashMap<>();
      for (int target = 0; target < shares.length; target++) {
        if (shares[target] > 0) {
          latency.merge(system.latency(group, target), shares[target], Double::sum);
          think.merge(system.think(group, target), shares[target], Double::sum);
          service.merge(system.service(group, target), shares[target], Double::sum);
        }
      }
      Mixture thinking = known.computeIfAbsent(think, Mixture::new);
      Mixture serving = known.computeIfAbsent(service, Mixture::new);
      Mixture returning = known.computeIfAbsent(latency, Mixture::new);
      Window window = Window.of(description, plan);
      double rate =
          description.count()
              * (double) description.fork()
              / window.round(thinking.mean(), serving.mean() + returning.mean());
      senders.add(
          new Sender(rate, thinking, serving, returning, window, stay(description.access(), plan)));
      service.forEach((time, share) -> services.merge(time, rate * share, Double::sum));
      Arrays.setAll(visits, target -> visits[target] + rate * shares[target]);
    }
    double rate = rateOf(senders);
    services.replaceAll((time, weight) -> weight / rate);
    return new RequestMix(
        senders,
        known.computeIfAbsent(services, Mixture::new),
        Arrays.stream(visits).filter(visit -> visit > 0).min().orElseThrow() / rate);
  }

  /** Requests a cycle, if none had to wait. */
  public double rate() {
    return rateOf(senders);
  }

  private static double rateOf(List<Sender> senders) {
    return senders.stream().mapToDouble(Sender::rate).reduce(0, Double::sum);
  }

  /** The share of a group's requests that goes to each memory group. */
  private static double[] shares(Floorplan plan, int group) {
    AccessPattern access = plan.system().processorGroups().get(group).access();
    if (access instanceof MarkovAccess markov) {
      return markov.stationary();
    }
    double[] shares = new double[plan.memoryGroups()];
    if (access instanceof WeightedAccess weighted) {
      double[] byModule = weighted.probabilities();
      for (int module = 0; module < byModule.length; module++) {
        shares[plan.groupOfModule(module)] += byModule[module];
      }
      return shares;
    }
    double even = 1;
    if (access instanceof HotSpotAccess hot) {
      even -= hot.fraction();
      shares[plan.groupOfModule(hot.module())] = hot.fraction();
    } else if (access instanceof FavouriteAccess favourite && plan.modules() > 1) {
      even = (1 - favourite.probability()) * plan.modules() / (plan.modules() - 1);
      int first = plan.firstProcessorOf(group);
      int end = plan.firstProcessorOf(group + 1);
      for (int processor = first; processor < end; processor++) {
        shares[plan.groupOfModule(processor % plan.modules())] += (1 - even) / (end - first);
      }
    }
    for (int target = 0; target < shares.length; target++) {
      shares[target] += even * plan.system().memoryGroups().get(target).count() / plan.modules();
    }
    return shares;
  }

  private static double stay(AccessPattern access, Floorplan plan) {
    DoubleStream staying = DoubleStream.empty();
    if (access instanceof RepeatAccess repeat && plan.modules() > 1) {
      staying = DoubleStream.of(repeat.probability());
    } else if (access instanceof MarkovAccess markov) {
      List<List<Double>> rows = markov.transitions();
      staying = IntStream.range(0, rows.size()).mapToDouble(i -> rows.get(i).get(i));
    }
    return 1 / (1 - staying.filter(probability -> probability < 1).max().orElse(0));
  }
}
