package org.contend.core.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Limits;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardResubmission;

/** Finds the parts of a system that are each valid but have no meaning together. */
final class SystemCheck {
  private final Timing timing;
  private final List<ProcessorGroup> processors;
  private final List<MemoryGroup> memories;
  private final Interconnect interconnect;
  private final Resubmission resubmission;
  private final Mapping mapping;
  private final List<InvalidValueException> problems = new ArrayList<>();

  SystemCheck(
      Timing timing,
      List<ProcessorGroup> processors,
      List<MemoryGroup> memories,
      Interconnect interconnect,
      Resubmission resubmission,
      Mapping mapping) {
    this.mapping = mapping;
    this.timing = timing;
    this.interconnect = interconnect;
    this.processors = processors;
    this.memories = memories;
    this.resubmission = resubmission;
  }

  List<InvalidValueException> problems() {
    long modules = memories.stream().mapToLong(MemoryGroup::count).sum();
    checkSizes(modules);
    if (!problems.isEmpty()) {
      return problems;
    }
    checkNames("processors", processors.stream().map(ProcessorGroup::name).toList());
    checkNames("memories", memories.stream().map(MemoryGroup::name).toList());
    for (int i = 0; i < memories.size(); i++) {
      checkService("memories." + i + ".service", memories.get(i).service());
      checkWhole("memories." + i + ".latency", memories.get(i).latency());
    }
    for (int i = 0; i < processors.size(); i++) {
      checkTimes("processors." + i, processors.get(i));
      checkAccess("processors." + i, processors.get(i), (int) modules);
    }
    checkTraces();
    if (interconnect instanceof Interconnect.Butterfly butterfly) {
      checkButterfly(butterfly, (int) modules);
    }
    refuseIf(
        timing == Timing.ASYNCHRONOUS && resubmission != StandardResubmission.SAME_MODULE,
        "resubmission",
        resubmission.label()
            + " acts once a cycle, and asynchronous timing has no cycles: use same-module");
    return problems;
  }

  private void checkSizes(long modules) {
    refuseIf(processors.isEmpty(), "processors", "needs at least one group");
    refuseIf(memories.isEmpty(), "memories", "needs at least one group");
    limit("processors", processors.size(), Limits.GROUPS, "groups");
    limit("memories", memories.size(), Limits.GROUPS, "groups");
    limit("memories", modules, Limits.MODULES, "modules");
    long count = processors.stream().mapToLong(ProcessorGroup::count).sum();
    limit("processors", count, Limits.PROCESSORS, "processors");
    long open = 0;
    for (int i = 0; i < processors.size(); i++) {
      long widest = RequestStream.widest(processors.get(i), mapping.runBytes());
      refuseIf(
          widest > Limits.FORK,
          "processors." + i + ".access",
          "up to %s requests would be issued together, one for each word that is accessed, and the limit is %s: raise mapping.bytes"
              .formatted(widest, Limits.FORK));
      open += processors.get(i).count() * Math.min(widest, Limits.FORK);
    }
    limit("processors", open, Limits.OPEN_REQUESTS, "open requests (count times fork)");
    double lines =
        processors.stream()
            .mapToDouble(
                group -> (double) group.count() * group.cache().map(Cache::lines).orElse(0L))
            .sum();
    limit("processors", (long) lines, Limits.CACHE_LINES, "cache lines in all");
  }

  private void checkNames(String key, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      refuseIf(
          !name.isEmpty() && !seen.add(name),
          key + "." + i + ".name",
          "another group is named \"" + name + "\" too");
    }
  }

  private void checkTimes(String key, ProcessorGroup group) {
    checkEach(key + ".think", group.think(), this::checkWhole);
    checkEach(key + ".service", group.service(), this::checkService);
    checkEach(key + ".latency", group.latency(), this::checkWhole);
    refuseIf(
        group.think().size() > 1 && group.fork() > 1,
        key + ".think",
        "cannot depend on the next memory group, because a fork goes to several");
    refuseIf(
        group.fork() > 1 && resubmission == StandardResubmission.DISCARD,
        key + ".fork",
        "a fork cannot be half thrown away: use same-module or random resubmission");
  }

  private void checkEach(
      String key, List<Distribution> times, BiConsumer<String, Distribution> check) {
    refuseIf(
        times.size() > 1 && times.size() != memories.size(),
        key,
        "needs one distribution, or one for each of the "
            + memories.size()
            + " memory groups, not "
            + times.size());
    for (int i = 0; i < times.size(); i++) {
      check.accept(times.size() == 1 ? key : key + "." + i, times.get(i));
    }
  }

  private void checkWhole(String key, Distribution time) {
    refuseIf(
        timing == Timing.CLOCKED && !time.isWhole(),
        key,
        "clocked times are whole cycles, and this "
            + time.label()
            + " time is not: use geometric or moments for a fractional mean, or set"
            + " timing: asynchronous");
  }

  private void checkService(String key, Distribution service) {
    if (service.survival(0) < 1) {
      refuse(
          key,
          timing == Timing.CLOCKED
              ? "a service takes at least 1 cycle, and this one can be 0"
              : "a service takes some time, and this one can be 0");
    } else {
      checkWhole(key, service);
    }
  }

  private void checkAccess(String key, ProcessorGroup group, int modules) {
    AccessPattern access = group.access();
    try {
      access.checkFits(modules, memories.size());
    } catch (InvalidValueException e) {
      problems.add(e.under(key + ".access"));
    }
    refuseIf(
        access.usesAddresses()
            && resubmission instanceof StandardResubmission
            && resubmission != StandardResubmission.SAME_MODULE,
        "resubmission",
        access.label() + " addresses cannot be redrawn or dropped: use same-module");
    refuseIf(
        group.fork() > 1
            && access instanceof TraceAccess trace
            && trace.traces().stream().anyMatch(each -> each.outline().lanes() > 1),
        key + ".fork",
        "a line with several addresses is a fork already: leave out fork");
    refuseIf(
        group.cache().isPresent() && !access.usesAddresses(),
        key + ".cache",
        "a cache needs addresses, and "
            + access.label()
            + " access has none: use a trace or a stride");
    refuseIf(
        group.broadcast() && !access.usesAddresses(),
        key + ".broadcast",
        "merges the parts of a fork that address the same word, and only a stride or a trace gives"
            + " those parts addresses: use access: {type: stride}");
  }

  private void checkButterfly(Interconnect.Butterfly butterfly, int modules) {
    int count = processors.stream().mapToInt(ProcessorGroup::count).sum();
    problems.addAll(new ButterflyWiring(butterfly, count, modules).problems());
    refuseIf(
        timing == Timing.ASYNCHRONOUS,
        "interconnect",
        "a butterfly's switches arbitrate once a cycle, so it needs timing: clocked");
    boolean buffered = butterfly.buffer() > 0;
    refuseIf(
        buffered && resubmission != StandardResubmission.SAME_MODULE,
        "resubmission",
        "a request in a buffered butterfly stays in its FIFO until it moves on: use same-module, or"
            + " buffer: 0");
    for (int i = 0; i < processors.size(); i++) {
      refuseIf(
          processors.get(i).fork() > 1,
          "processors." + i + ".fork",
          "a processor has one link into a butterfly, which takes one request a cycle: use"
              + " outstanding for several in flight");
      refuseIf(
          processors.get(i).queuesRequests(),
          "processors." + i + ".port",
          buffered
              ? "in a buffered butterfly the port is the first FIFO, which queues up to buffer"
                  + " requests: leave out port"
              : "an unbuffered butterfly has nowhere to queue a request: use a blocking port, or"
                  + " set interconnect.buffer");
    }
  }

  private void checkTraces() {
    long readers =
        processors.stream()
            .filter(group -> group.access() instanceof TraceAccess)
            .mapToLong(ProcessorGroup::count)
            .sum();
    limit("processors", readers, Limits.TRACE_PROCESSORS, "processors that replay traces");
    refuseIf(
        RecordedTime.length(processors, timing == Timing.CLOCKED) > Limits.CYCLES,
        "processors",
        "the time stamps span more than 10^15 cycles: check ticks_per_cycle, and that all the"
            + " files count from the same moment");
  }

  private void limit(String key, long value, int most, String what) {
    refuseIf(value > most, key, "the limit is " + most + " " + what + ", and this has " + value);
  }

  private void refuseIf(boolean wrong, String key, String problem) {
    if (wrong) {
      refuse(key, problem);
    }
  }

  private void refuse(String key, String problem) {
    problems.add(new InvalidValueException(key, problem));
  }
}
