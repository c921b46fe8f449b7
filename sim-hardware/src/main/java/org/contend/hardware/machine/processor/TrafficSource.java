package org.contend.hardware.machine.processor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contend.core.access.UniformAccess;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.Timing;
import org.contend.hardware.machine.access.TargetFactory;
import org.contend.hardware.machine.access.TraceEnds;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.clock.Agendas;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.CopySums;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.random.TimeMatrix;

/**
 * The traffic of all the groups, drawn a batch at a time. Where all groups think alike, or all
 * access every module alike, the whole batch is drawn in one tight loop.
 */
public final class TrafficSource {
  private final CopyLayout layout;
  private final TimeMatrix think;
  private final Generator redrawStream;
  private final GroupTraffic[] groups;
  private final List<TracePlayer> players = new ArrayList<>();
  private final TraceEnds ends;
  private final boolean stops;
  private final boolean thinksAlike;
  private final boolean drawsThinkTimes;
  private final boolean uniform;
  private final UniformTargets firstTargets;
  private final UniformTargets redrawnTargets;
  private final boolean remembersGrants;
  private final boolean forksVary;
  private final CopySums targetExcess;
  private final double[] times;

  public TrafficSource(
      CopyLayout layout, TargetFactory patterns, TimeMatrix think, Streams streams) {
    this.layout = layout;
    this.think = think;
    ends = new TraceEnds(layout);
    stops = layout.system().runsToCompletion();
    targetExcess = new CopySums(layout.copies());
    Generator targetStream = streams.of(Purpose.TARGET);
    groups = new GroupTraffic[layout.plan().processorGroups()];
    for (int group = 0; group < groups.length; group++) {
      groups[group] =
          new GroupTraffic(
              group,
              layout,
              patterns,
              think,
              streams.of(Purpose.THINK),
              targetStream,
              targetExcess);
      if (groups[group].targets() instanceof TracePlayer player) {
        players.add(player);
      }
    }
    boolean plansAhead = Arrays.stream(groups).anyMatch(GroupTraffic::plansAhead);
    thinksAlike = think.isSingle() && players.isEmpty() && !plansAhead;
    uniform =
        !plansAhead
            && layout.system().processorGroups().stream()
                .allMatch(group -> group.access() instanceof UniformAccess);
    remembersGrants = Arrays.stream(groups).anyMatch(each -> each.targets().remembersGrants());
    forksVary =
        !players.isEmpty()
            || layout.system().processorGroups().stream().anyMatch(ProcessorGroup::broadcast);
    times = new double[layout.processors()];
    drawsThinkTimes = think.constant().isEmpty();
    redrawStream = streams.of(Purpose.RESUBMISSION);
    firstTargets = new UniformTargets(layout, targetStream);
    redrawnTargets = new UniformTargets(layout, redrawStream);
  }

  public List<TracePlayer> players() {
    return players;
  }

  public TraceEnds ends() {
    return ends;
  }

  /**
   * How far a group's think times so far exceed their mean, in sum. Groups that think alike all
   * count as the first.
   */
  public CopySums thinkExcess(int group) {
    return groups[group].thinkStream().excess();
  }

  /** How far the targets drawn so far lean toward the popular modules, in sum. */
  public CopySums targetExcess() {
    return targetExcess;
  }

  /** The module that the draw of this request's target depends on, or 0 if there is none. */
  public int recalledBy(int request) {
    return groupOf(request).targets().recalled(layout.ownerOf(request));
  }

  /** Moves a processor that has yet to start so many issues on in its addresses. */
  public void skip(int processor, long issues) {
    groupOf(processor)
        .targets()
        .skip(processor, issues * layout.plan().forkOf(layout.numberOf(processor)));
  }

  /** Gives each blocked request a new module, leaving the state of its pattern as it is. */
  public void redraw(Batch requests) {
    if (uniform) {
      redrawnTargets.route(requests, 0);
      return;
    }
    for (int i = 0; i < requests.size; i++) {
      int request = requests.items[i];
      int module = groupOf(request).targets().next(layout.ownerOf(request), redrawStream);
      requests.places[i] = layout.beside(request, module);
    }
  }

  void describe(double now, StateVector state) {
    for (GroupTraffic group : groups) {
      group.targets().describe(now, state);
    }
  }

  Agenda newAgenda() {
    Timing timing = layout.system().timing();
    return players.isEmpty()
        ? Agendas.of(timing, layout.processors(), think.distinct())
        : Agendas.forAnyDelay(timing, layout.processors(), think.distinct());
  }

  /** The think times of these processors; a constant time is left to the agenda, which knows it. */
  double[] thinkTimes(double now, int[] processors, int count) {
    if (!thinksAlike) {
      for (int i = 0; i < count; i++) {
        times[i] = groupOf(processors[i]).thinkTime(now, processors[i], ends);
      }
    } else if (drawsThinkTimes) {
      groups[0].thinkStream().fill(processors, times, count);
    }
    return times;
  }

  /** The processor has thought enough. Returns false if it has had only cache hits. */
  boolean arrive(int processor) {
    return !(groupOf(processor).targets() instanceof TracePlayer player)
        || player.arrive(processor);
  }

  /** How many requests the processor's next fork has, once its broadcasts are merged. */
  int partsOfNextFork(int processor) {
    int fork = layout.plan().forkOf(layout.numberOf(processor));
    return forksVary ? groupOf(processor).targets().merge(processor, fork) : fork;
  }

  /** Gives a module to each request from position {@code from} on. */
  void route(Batch requests, int from) {
    if (uniform) {
      firstTargets.route(requests, from);
      return;
    }
    for (int i = from; i < requests.size; i++) {
      int request = requests.items[i];
      int module = groupOf(request).module(layout.ownerOf(request));
      requests.places[i] = layout.beside(request, module);
    }
    ends.issued(requests, from);
  }

  void confirm(double now, Batch grants, double[] services, double[] latencies) {
    for (int i = 0; remembersGrants && i < grants.size; i++) {
      int request = grants.items[i];
      int module = layout.numberOf(grants.places[i]);
      groupOf(request).targets().granted(layout.ownerOf(request), module);
    }
    for (int i = 0; stops && i < grants.size; i++) {
      int request = grants.items[i];
      ends.granted(now, request, services[i], latencies.length > 0 ? latencies[request] : 0);
    }
  }

  private GroupTraffic groupOf(int request) {
    return groups[layout.groupOfRequest(request)];
  }
}
