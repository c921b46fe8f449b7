package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Limits;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.system.Cache;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.ProcessorGroup.Port;
import org.contend.core.system.Timing;
import org.contend.scenario.read.caption.Caption;
import org.contend.scenario.read.caption.ScenarioBranch;
import org.contend.scenario.read.shape.ByteCount;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Flag;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Text;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a processor group and of a memory group, each beside the group that is made of them.
 */
final class GroupKeys {
  private static final Key NAME =
      Key.optional("name", Text.WITH_VARIABLES)
          .about("The group's name in results.")
          .shown(Caption.NEVER);

  private static final Section CACHE =
      Section.of(
              Key.required("size", new ByteCount()).about("In bytes, or with a unit, as in 32KiB."),
              Key.optional("ways", Numeric.wholeBetween(1, Limits.WAYS), 4)
                  .about("The lines in each set."),
              Key.optional("line", Numeric.wholeBetween(4, Limits.ACCESS), 64)
                  .about("The bytes in a line, a power of two."))
          .withShorthand("size");

  private final Vocabulary vocabulary;
  private final @Nullable Timing timing;
  private final TypeFamily<Distribution> think;
  private final TypeFamily<Distribution> service;

  GroupKeys(Vocabulary vocabulary, @Nullable Timing timing) {
    this.vocabulary = vocabulary;
    this.timing = timing;
    think = vocabulary.times(timing, 0);
    service = vocabulary.times(timing, 1);
  }

  Section processors() {
    return Section.of(
            NAME,
            Key.required("count", Numeric.wholeBetween(1, Limits.PROCESSORS))
                .about("How many processors.")
                .shown(Caption.counting("processor", "processors")),
            Key.optional("think", new ListOf(think.shape(), ListOf.Single.BARE), 0)
                .defaultingWhere("rate", false)
                .about("The time from a reply to the next request, or one for each memory group.")
                .shown(time(0)),
            Key.optional(
                    "rate", timing == Timing.CLOCKED ? Numeric.PROBABILITY : Numeric.NOT_NEGATIVE)
                .about(
                    "In place of think: the chance of a request in each cycle that a processor is"
                        + " free."),
            Key.optional("access", vocabulary.access().shape(), "uniform")
                .about("Where requests go.")
                .shown(Caption.ALWAYS.worded((name, value, scenario) -> pattern(value))),
            Key.optional("fork", Numeric.wholeBetween(1, Limits.FORK), 1)
                .about("Requests sent at once."),
            Key.optional("service", new ListOf(service.shape(), ListOf.Single.BARE))
                .about("Overrides the modules' service time; or one for each memory group.")
                .shown(time(1)),
            Key.optional("latency", new ListOf(think.shape(), ListOf.Single.BARE))
                .about("Overrides the modules' latency; or one for each memory group.")
                .shown(time(0)),
            Key.optional("outstanding", Numeric.wholeBetween(1, Limits.OUTSTANDING), 1)
                .implied()
                .about(
                    "The most requests in flight, a fork counting as one. Time-stamped traces have"
                        + " no limit by default."),
            Key.optional("port", Choice.among("port", Port.values()), Port.BLOCKING.label())
                .implied()
                .about(
                    "Whether a request that is not granted holds up the next, or queues at its"
                        + " module. For time-stamped traces, the default is queued.")
                .shown(Caption.VALUE_FIRST),
            Key.optional("broadcast", new Flag(), false)
                .implied()
                .about("Whether the parts of a fork that address the same word are one request."),
            Key.optional("cache", CACHE)
                .about("A private cache for each processor: LRU, write-back and write-allocate."))
        .withNotBoth("think", "rate")
        .withShorthand("count");
  }

  /** Time stamps are kept to unless the group says otherwise, as far as the interconnect allows. */
  ProcessorGroup processors(PartBuilder parts, Node group, String key, Interconnect interconnect) {
    AccessPattern access =
        parts.part(
            group.get("access"),
            key + "access",
            vocabulary.access()::build,
            AccessPattern.uniform());
    boolean stamped = access instanceof TraceAccess trace && trace.isStamped();
    boolean queued =
        group.get("port") == null
            ? stamped && !(interconnect instanceof Interconnect.Butterfly)
            : is(group, "port", Port.QUEUED.label());

    return new ProcessorGroup(
        name(group),
        whole(group, "count"),
        group.get("rate") == null
            ? times(parts, group.get("think"), key + "think", think)
            : List.of(
                parts.part(group.get("rate"), key + "rate", this::thinkAtRate, new Constant(0))),
        access,
        whole(group, "fork"),
        overrides(parts, group.get("service"), key + "service", service),
        overrides(parts, group.get("latency"), key + "latency", think),
        stamped && group.get("outstanding") == null
            ? Limits.OUTSTANDING
            : whole(group, "outstanding"),
        queued ? Port.QUEUED : Port.BLOCKING,
        is(group, "broadcast", true),
        parts.part(group.get("cache"), key + "cache", GroupKeys::cache, Optional.empty()));
  }

  private static Optional<Cache> cache(Node node) {
    Fields keys = Fields.of((Dictionary) node);
    return Optional.of(new Cache(keys.whole("size"), keys.integer("ways"), keys.integer("line")));
  }

  Section memories() {
    return Section.of(
            NAME,
            Key.required("count", Numeric.wholeBetween(1, Limits.MODULES))
                .about("How many modules.")
                .shown(Caption.counting("module", "modules")),
            Key.optional("service", service.shape(), 1)
                .about("How long a request holds a module.")
                .shown(time(1)),
            Key.optional("latency", think.shape(), 0)
                .implied()
                .about(
                    "The time from the end of a service to its reply, during which nothing is"
                        + " held.")
                .shown(Caption.UNLESS_DEFAULT.worded(time(0).wording())),
            Key.optional("ports", Numeric.wholeBetween(1, Limits.PORTS), 1)
                .implied()
                .about("Requests served at once.")
                .shown(Caption.VALUE_FIRST),
            Key.optional("arbiter", vocabulary.arbiters().shape(), "fifo")
                .about("Chooses among a module's requests.")
                .shown(
                    Caption.when(scenario -> !Policies.hasButterfly(scenario))
                        .worded(Caption.VALUE_ALONE.wording())))
        .withShorthand("count");
  }

  MemoryGroup memories(PartBuilder parts, Node group, String key) {
    return new MemoryGroup(
        name(group),
        whole(group, "count"),
        parts.part(group.get("service"), key + "service", service::build, new Constant(1)),
        parts.part(
            group.get("arbiter"),
            key + "arbiter",
            vocabulary.arbiters()::build,
            StandardArbiter.FIFO),
        parts.part(group.get("latency"), key + "latency", think::build, new Constant(0)),
        whole(group, "ports"));
  }

  /** The memoryless think time, with or without a clock. */
  private Distribution thinkAtRate(Node rate) {
    double value = ((Number) rate.plain()).doubleValue();
    try {
      return timing == Timing.ASYNCHRONOUS ? Exponential.withRate(value) : Geometric.of(value, 0);
    } catch (InvalidValueException e) {
      throw new InvalidValueException("", e.problem());
    }
  }

  /** A distribution, without a shift that goes without saying. */
  private static Caption time(int usualMin) {
    return Caption.ALWAYS.worded(
        (name, value, scenario) ->
            name + " " + value.toString().replaceAll(" min=" + usualMin + "(?=$|[,\\]])", ""));
  }

  /** An access pattern, without the paths of its traces, or a stride's offsets of 0. */
  private static String pattern(ScenarioBranch access) {
    List<ScenarioBranch> files = access.items("files");
    return switch (files.size()) {
      case 0 -> access.toString().replaceAll(" (start|spacing)=0(?=$| [a-z]+=)", "");
      case 1 -> "trace " + files.get(0).toString().replaceFirst(".*[/\\\\]", "");
      default -> files.size() + " traces";
    };
  }

  private static List<Distribution> times(
      PartBuilder parts, @Nullable Node node, String key, TypeFamily<Distribution> family) {
    Distribution standIn = new Constant(1);
    if (!(node instanceof Sequence list)) {
      return List.of(parts.part(node, key, family::build, standIn));
    }
    List<Distribution> times = new ArrayList<>();
    for (Node item : list.items()) {
      times.add(parts.part(item, key + "." + times.size(), family::build, standIn));
    }
    return times;
  }

  private static List<Distribution> overrides(
      PartBuilder parts, @Nullable Node node, String key, TypeFamily<Distribution> family) {
    return node == null ? List.of() : times(parts, node, key, family);
  }

  private static boolean is(Node group, String key, Object value) {
    return group.get(key) instanceof Scalar written && value.equals(written.plain());
  }

  private static String name(Node group) {
    return group.get("name") instanceof Scalar name ? name.text() : "";
  }

  private static int whole(Node group, String key) {
    return group.get(key) instanceof Scalar value && value.plain() instanceof Long whole
        ? whole.intValue()
        : 1;
  }
}
