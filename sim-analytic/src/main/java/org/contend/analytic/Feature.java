package org.contend.analytic;

import java.util.EnumSet;
import java.util.Set;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * Hardware that a formula must know about. A model lists those that it takes in {@link
 * Model#features}, and is skipped on a system with any other. Later releases add constants.
 */
public enum Feature {
  /** Clocked timing. */
  CLOCKED("needs asynchronous timing"),
  /** Asynchronous timing. */
  ASYNCHRONOUS("needs clocked timing"),
  /** So few buses that a request can find its module idle and no bus free. */
  BUS_CONTENTION("needs a crossbar"),
  /** Processors that send several requests at once, and wait for them all. */
  FORKS("needs one request at a time, without a fork"),
  /** Replies that come some time after the end of their service. */
  LATENCY("needs replies without latency"),
  /** Processors that issue again while a request is in flight. */
  OUTSTANDING("needs one request in flight at a time"),
  /** Processors that issue again while a request waits. */
  QUEUED_PORTS("needs blocking ports"),
  /** Modules that serve several requests at once. */
  MULTIPLE_PORTS("needs modules with one port"),
  /** Forks whose parts merge where they address the same word. */
  BROADCAST("needs forks without broadcast"),
  /** A butterfly network. */
  BUTTERFLY("does not model a butterfly"),
  /** FIFOs in a butterfly's switches. */
  BUFFERS("needs an unbuffered network"),
  /** Caches between the processors and the memory. */
  CACHES("needs processors without a cache");

  private final String refusal;

  Feature(String refusal) {
    this.refusal = refusal;
  }

  /** The features that a system has. */
  public static Set<Feature> of(Multiprocessor system) {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> !feature.isIn(system));
    return features;
  }

  /** Why a model without this feature skips a system, as a phrase that can follow "it". */
  public String refusal() {
    return refusal;
  }

  private boolean isIn(Multiprocessor system) {
    return switch (this) {
      case CLOCKED -> system.isClocked();
      case ASYNCHRONOUS -> !system.isClocked();
      case BUS_CONTENTION ->
          system.buses().orElse(Integer.MAX_VALUE)
              < Math.min(system.ports(), system.mostInFlight());
      case FORKS -> system.processorGroups().stream().anyMatch(group -> group.fork() > 1);
      case LATENCY -> system.hasLatency();
      case OUTSTANDING -> system.overlapsRequests();
      case QUEUED_PORTS ->
          system.processorGroups().stream().anyMatch(ProcessorGroup::queuesRequests);
      case MULTIPLE_PORTS -> system.ports() > system.modules();
      case BROADCAST ->
          system.processorGroups().stream()
              .anyMatch(group -> group.broadcast() && group.fork() > 1);
      case BUTTERFLY -> system.interconnect() instanceof Interconnect.Butterfly;
      case BUFFERS -> system.hasBuffers();
      case CACHES -> system.hasCaches();
    };
  }
}
