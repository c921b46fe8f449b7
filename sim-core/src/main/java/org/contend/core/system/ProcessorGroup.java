package org.contend.core.system;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.Internal;
import org.contend.core.part.Limits;
import org.contend.core.part.Named;
import org.contend.core.part.Require;

/**
 * Processors that behave alike.
 *
 * @param name the name in results; left empty, the system gives one
 * @param count how many processors
 * @param think one distribution, or one for each memory group that may be accessed next
 * @param access where requests go
 * @param fork how many requests a processor sends at once
 * @param service none for the modules' own service times, one distribution, or one for each memory
 *     group
 * @param latency likewise for the modules' latencies
 * @param outstanding the most requests that a processor has in flight, a whole fork counting as one
 * @param port whether a request that is not granted holds up those behind it
 * @param broadcast whether the parts of a fork that address the same word are one request
 * @param cache what each processor has between its addresses and the memory
 */
public record ProcessorGroup(
    String name,
    int count,
    List<Distribution> think,
    AccessPattern access,
    int fork,
    List<Distribution> service,
    List<Distribution> latency,
    int outstanding,
    Port port,
    boolean broadcast,
    Optional<Cache> cache) {

  /** What a processor that may have more requests in flight does while one is not granted. */
  public enum Port implements Named {
    /** The request holds the port, and nothing is issued behind it. */
    BLOCKING,
    /** The request waits at its module, while the processor goes on. */
    QUEUED;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public ProcessorGroup {
    Require.between("count", count, 1, Limits.PROCESSORS);
    Require.between("fork", fork, 1, Limits.FORK);
    Require.between("outstanding", outstanding, 1, Limits.OUTSTANDING);
    Require.that(!think.isEmpty(), "think", "needs a distribution");
    think = List.copyOf(think);
    service = List.copyOf(service);
    latency = List.copyOf(latency);
  }

  /** Processors that never think and send one request at a time, to every module alike. */
  public static ProcessorGroup of(int count) {
    return new ProcessorGroup(
        "",
        count,
        List.of(new Constant(0)),
        AccessPattern.uniform(),
        1,
        List.of(),
        List.of(),
        1,
        Port.BLOCKING,
        false,
        Optional.empty());
  }

  /** Whether a processor goes on issuing while an earlier request of its own waits. */
  @Internal
  public boolean queuesRequests() {
    return port == Port.QUEUED && outstanding > 1;
  }

  /** Whether its requests come of a trace or a cache, and not one for one of its think times. */
  public boolean replays() {
    return access instanceof TraceAccess || cache.isPresent();
  }

  /** Whether it replays traces with time stamps. */
  public boolean isStamped() {
    return access instanceof TraceAccess trace && trace.isStamped();
  }

  /** Whether it issues all that its time stamps make due in a cycle, as far as it has slots. */
  public boolean keepsToStamps() {
    return isStamped() && queuesRequests();
  }

  /** Whether it replays traces once, and then stops. */
  public boolean stops() {
    return access instanceof TraceAccess trace && trace.end() == TraceAccess.End.STOP;
  }

  public ProcessorGroup withName(String name) {
    return new ProcessorGroup(
        name, count, think, access, fork, service, latency, outstanding, port, broadcast, cache);
  }

  public ProcessorGroup withThink(Distribution... think) {
    return new ProcessorGroup(
        name,
        count,
        List.of(think),
        access,
        fork,
        service,
        latency,
        outstanding,
        port,
        broadcast,
        cache);
  }

  public ProcessorGroup withAccess(AccessPattern access) {
    return new ProcessorGroup(
        name, count, think, access, fork, service, latency, outstanding, port, broadcast, cache);
  }

  public ProcessorGroup withFork(int fork) {
    return new ProcessorGroup(
        name, count, think, access, fork, service, latency, outstanding, port, broadcast, cache);
  }

  public ProcessorGroup withService(Distribution... service) {
    return new ProcessorGroup(
        name,
        count,
        think,
        access,
        fork,
        List.of(service),
        latency,
        outstanding,
        port,
        broadcast,
        cache);
  }

  public ProcessorGroup withLatency(Distribution... latency) {
    return new ProcessorGroup(
        name,
        count,
        think,
        access,
        fork,
        service,
        List.of(latency),
        outstanding,
        port,
        broadcast,
        cache);
  }

  public ProcessorGroup withOutstanding(int outstanding) {
    return new ProcessorGroup(
        name, count, think, access, fork, service, latency, outstanding, port, broadcast, cache);
  }

  public ProcessorGroup withPort(Port port) {
    return new ProcessorGroup(
        name, count, think, access, fork, service, latency, outstanding, port, broadcast, cache);
  }

  public ProcessorGroup withBroadcast(boolean broadcast) {
    return new ProcessorGroup(
        name, count, think, access, fork, service, latency, outstanding, port, broadcast, cache);
  }

  public ProcessorGroup withCache(Cache cache) {
    return new ProcessorGroup(
        name,
        count,
        think,
        access,
        fork,
        service,
        latency,
        outstanding,
        port,
        broadcast,
        Optional.of(cache));
  }
}
