package org.contend.hardware.machine.engine;

import java.util.Optional;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.access.TargetFactory;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.arbiter.Queues;
import org.contend.hardware.machine.butterfly.Network;
import org.contend.hardware.machine.butterfly.Routes;
import org.contend.hardware.machine.interconnect.BusPool;
import org.contend.hardware.machine.interconnect.Fabric;
import org.contend.hardware.machine.memory.GrantTimes;
import org.contend.hardware.machine.memory.MemoryModules;
import org.contend.hardware.machine.memory.OneCycleModules;
import org.contend.hardware.machine.memory.Replies;
import org.contend.hardware.machine.memory.TimedModules;
import org.contend.hardware.machine.processor.Processors;
import org.contend.hardware.machine.processor.TrafficSource;
import org.contend.hardware.machine.resubmission.CustomPolicy;
import org.contend.hardware.machine.resubmission.Retries;
import org.contend.hardware.machine.resubmission.RetryPolicy;
import org.contend.hardware.machine.resubmission.Withdrawal;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.random.TimeMatrix;

/** Everything about a system that its engines can share, worked out once. Thread-safe. */
public final class Blueprint {
  private final Floorplan plan;
  private final TargetFactory patterns;
  private final TimeMatrix think;
  private final TimeMatrix service;
  private final TimeMatrix latency;
  private final Optional<Routes> routes;

  public Blueprint(Multiprocessor system) {
    plan = new Floorplan(system);
    patterns = new TargetFactory(plan);
    think = TimeMatrix.ofThink(system);
    service = TimeMatrix.ofService(system);
    latency = TimeMatrix.ofLatency(system);
    routes = plan.network().map(Routes::new);
  }

  public Multiprocessor system() {
    return plan.system();
  }

  public Floorplan plan() {
    return plan;
  }

  public TargetFactory patterns() {
    return patterns;
  }

  public TimeMatrix think() {
    return think;
  }

  public TimeMatrix service() {
    return service;
  }

  public TimeMatrix latency() {
    return latency;
  }

  /** An engine at time 0 that runs this many copies of the system, a power of two. */
  public Engine start(int copies, Streams streams) {
    return poweredOn(startPoweredOff(copies, streams));
  }

  /** The same, but each copy waits for {@link Starter#powerOn}. */
  public Engine startPoweredOff(int copies, Streams streams) {
    return start(copies, streams, false);
  }

  /** A slower engine for one copy, whose arbiters draw a random number only to break a tie. */
  public Engine startDrawingOnlyOnTies(Streams streams) {
    return poweredOn(start(1, streams, true));
  }

  private static Engine poweredOn(Engine engine) {
    try {
      for (int copy = 0; copy < engine.machine().layout().copies(); copy++) {
        engine.powerOn(engine.machine().layout().processorsOf(copy));
      }
      return engine;
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
  }

  private Engine start(int copies, Streams streams, boolean drawOnlyOnTies) {
    CopyLayout layout = CopyLayout.of(plan, copies);
    RequestHistory history =
        new RequestHistory(layout, plan.hasForks() || Arbiters.needGrantHistory(system()));
    TrafficSource traffic = new TrafficSource(layout, patterns, think, streams);
    Processors processors = new Processors(layout, history, traffic);
    Generator switching = streams.of(Purpose.FABRIC_ARBITRATION);
    GrantTimes services = new GrantTimes(layout, service, streams.of(Purpose.SERVICE));
    MemoryModules memories;
    Fabric fabric;
    if (routes.isPresent()) {
      Network network =
          Network.of(layout, routes.get(), history, processors, switching, drawOnlyOnTies);
      memories = new TimedModules(layout, network, services);
      fabric = network;
    } else {
      Queues queues =
          Arbiters.atModules(
              layout, history, streams.of(Purpose.MODULE_ARBITRATION), drawOnlyOnTies);
      if (plan.grantsEveryCycle(service)) {
        Batch stillReady = layout.newBatchOfServed();
        memories = new OneCycleModules(layout, queues, services, stillReady);
        fabric = (now, ready) -> queues.takeAndRelease(now, ready, stillReady);
      } else {
        memories = new TimedModules(layout, queues, services);
        fabric = fabric(layout, history, queues, switching, drawOnlyOnTies);
      }
    }
    Optional<Replies> replies =
        plan.hasLatency()
            ? Optional.of(
                new Replies(
                    layout, history, new GrantTimes(layout, latency, streams.of(Purpose.LATENCY))))
            : Optional.empty();
    Retries retries = Retries.SAME_MODULE;
    if (system().resubmission() != StandardResubmission.SAME_MODULE) {
      Generator random = streams.of(Purpose.RESUBMISSION);
      RetryPolicy policy = policy(layout, history, traffic, processors, random);
      retries = new Withdrawal(layout, memories, fabric, policy);
    }
    return new Engine(
        new Machine(layout, history, traffic, processors, memories, replies, fabric, retries));
  }

  private Fabric fabric(
      CopyLayout layout,
      RequestHistory history,
      Queues modules,
      Generator random,
      boolean drawOnlyOnTies) {
    if (system().interconnect() instanceof Interconnect.Buses buses
        && buses.count() < system().ports()) {
      return BusPool.of(
          layout,
          Arbiters.atBuses(buses, layout, history, modules, random, drawOnlyOnTies),
          modules);
    }
    return Fabric.crossbar(modules);
  }

  private RetryPolicy policy(
      CopyLayout layout,
      RequestHistory history,
      TrafficSource traffic,
      Processors processors,
      Generator random) {
    RetryPolicy redrawing = RetryPolicy.redrawing(traffic);
    RetryPolicy discarding = RetryPolicy.discarding(processors);
    if (system().resubmission() instanceof CustomResubmission custom) {
      return new CustomPolicy(custom, layout, history, redrawing, discarding, random);
    }
    return system().resubmission() == StandardResubmission.RANDOM ? redrawing : discarding;
  }
}
