package org.contend.hardware.engine;

import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.access.Patterns;
import org.contend.hardware.arbiter.Arbiters;
import org.contend.hardware.arbiter.Queues;
import org.contend.hardware.interconnect.BusBank;
import org.contend.hardware.interconnect.Fabric;
import org.contend.hardware.memory.MemoryBank;
import org.contend.hardware.memory.ServiceTimes;
import org.contend.hardware.processor.ProcessorBank;
import org.contend.hardware.processor.Workload;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeStream;
import org.contend.hardware.resubmission.CustomPolicy;
import org.contend.hardware.resubmission.Policy;
import org.contend.hardware.resubmission.Retries;
import org.contend.hardware.resubmission.Withdrawal;
import org.contend.hardware.wiring.Floorplan;
import org.contend.hardware.wiring.History;
import org.contend.hardware.wiring.Layout;

/** Everything about a system that its engines can share, worked out once. Thread-safe. */
public final class Blueprint {
  private final Floorplan plan;
  private final Patterns patterns;
  private final TimeMatrix think;
  private final TimeMatrix service;

  public Blueprint(Multiprocessor system) {
    plan = new Floorplan(system);
    patterns = new Patterns(plan);
    think = TimeMatrix.ofThink(system);
    service = TimeMatrix.ofService(system);
  }

  public Multiprocessor system() {
    return plan.system();
  }

  public Floorplan plan() {
    return plan;
  }

  public TimeMatrix think() {
    return think;
  }

  public TimeMatrix service() {
    return service;
  }

  /** An engine at time 0 that runs this many copies of the system, a power of two. */
  public Engine start(int copies, Streams streams) {
    Layout layout = Layout.of(plan, copies);
    History history = new History(layout, plan.hasForks() || Arbiters.needGrantHistory(system()));
    Workload workload = new Workload(layout, patterns, think, streams);
    ProcessorBank processors = new ProcessorBank(layout, history, workload);
    Queues queues = Arbiters.atModules(layout, history, streams.of(Purpose.MODULE_ARBITRATION));
    TimeStream services = new TimeStream(streams.of(Purpose.SERVICE));
    MemoryBank memories =
        new MemoryBank(layout, queues, new ServiceTimes(layout, service, services));
    Fabric fabric = fabric(layout, history, queues, streams.of(Purpose.BUS_ARBITRATION));
    Retries retries = Retries.SAME_MODULE;
    if (system().resubmission() != StandardResubmission.SAME_MODULE) {
      Generator random = streams.of(Purpose.RESUBMISSION);
      Policy policy = policy(layout, history, workload, processors, random);
      retries = new Withdrawal(layout, memories, fabric, policy);
    }
    return new Engine(
        new Machine(layout, history, workload, services, processors, memories, fabric, retries));
  }

  private Fabric fabric(Layout layout, History history, Queues modules, Generator random) {
    if (system().interconnect() instanceof Interconnect.Buses buses
        && buses.count() < plan.modules()) {
      return new BusBank(layout, Arbiters.atBuses(buses, layout, history, modules, random));
    }
    return Fabric.CROSSBAR;
  }

  private Policy policy(
      Layout layout,
      History history,
      Workload workload,
      ProcessorBank processors,
      Generator random) {
    Policy redrawing = Policy.redrawing(workload, random);
    Policy discarding = Policy.discarding(processors);
    if (system().resubmission() instanceof CustomResubmission custom) {
      return new CustomPolicy(custom, layout, history, redrawing, discarding, random);
    }
    return system().resubmission() == StandardResubmission.RANDOM ? redrawing : discarding;
  }
}
