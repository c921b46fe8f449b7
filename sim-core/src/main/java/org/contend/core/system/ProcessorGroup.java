package org.contend.core.system;

import java.util.List;
import org.contend.core.access.AccessPattern;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.Limits;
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
 */
public record ProcessorGroup(
    String name,
    int count,
    List<Distribution> think,
    AccessPattern access,
    int fork,
    List<Distribution> service) {

  public ProcessorGroup {
    Require.between("count", count, 1, Limits.PROCESSORS);
    Require.between("fork", fork, 1, Limits.FORK);
    Require.that(!think.isEmpty(), "think", "needs a distribution");
    think = List.copyOf(think);
    service = List.copyOf(service);
  }

  /** Processors that never think and send one request at a time, to every module alike. */
  public static ProcessorGroup of(int count) {
    return new ProcessorGroup(
        "", count, List.of(new Constant(0)), AccessPattern.uniform(), 1, List.of());
  }

  public ProcessorGroup withName(String name) {
    return new ProcessorGroup(name, count, think, access, fork, service);
  }

  public ProcessorGroup withThink(Distribution... think) {
    return new ProcessorGroup(name, count, List.of(think), access, fork, service);
  }

  public ProcessorGroup withAccess(AccessPattern access) {
    return new ProcessorGroup(name, count, think, access, fork, service);
  }

  public ProcessorGroup withFork(int fork) {
    return new ProcessorGroup(name, count, think, access, fork, service);
  }

  public ProcessorGroup withService(Distribution... service) {
    return new ProcessorGroup(name, count, think, access, fork, List.of(service));
  }
}
