package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.core.metric.Metric;
import org.contend.core.part.Limits;
import org.contend.core.run.RunSettings;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.read.shape.Flag;
import org.contend.scenario.read.shape.JsonSchema;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Shape;
import org.contend.scenario.read.shape.WordOr;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.jspecify.annotations.Nullable;

/** The {@code run} and {@code transient} sections. */
final class RunKeys {
  private static final RunSettings DEFAULTS = RunSettings.defaults();
  private static final Numeric CYCLES = Numeric.between(0, Limits.CYCLES);
  private static final Numeric REPLICATIONS = Numeric.wholeBetween(1, Limits.REPLICATIONS);

  /** {@link RunSettings} checks these two, in words of its own. */
  private static final Shape SHARE = belowOne("exclusiveMinimum", 0);

  private static final Shape LEVEL = belowOne("minimum", 0.5);

  private RunKeys() {}

  static Section run() {
    List<Key> metrics = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      if (metric != Metric.WAIT_MAX && metric != Metric.ARRIVALS) {
        metrics.add(
            Key.optional(metric.label(), SHARE)
                .about(
                    "The relative half-width to reach on "
                        + metric.label()
                        + ", such as 0.001 or 0.1%."));
      }
    }
    Section precision = Section.of(metrics).withShorthand(Metric.THROUGHPUT.label());
    return Section.of(
            Key.optional("seed", Numeric.WHOLE, DEFAULTS.seed())
                .about("Selects the random streams."),
            Key.optional("confidence", LEVEL, DEFAULTS.confidence())
                .about("The level of every interval."),
            Key.optional("precision", precision, DEFAULTS.precision().get(Metric.THROUGHPUT))
                .about(
                    "The relative half-width to reach on throughput, or on each of several"
                        + " metrics.")
                .defaultingWhere("cycles", false),
            Key.optional("precision_only", new Flag())
                .about("Stop at the precision, however rough the histograms still are."),
            Key.optional("max_requests", Numeric.wholeBetween(1, 1e18), DEFAULTS.maxRequests())
                .about("Where a run to a precision gives up.")
                .defaultingWhere("cycles", false),
            Key.optional("cycles", CYCLES)
                .about("A fixed measured length of each replication, in place of a precision."),
            Key.optional("replications", REPLICATIONS, RunSettings.DEFAULT_REPLICATIONS)
                .about("A fixed number of replications. The default applies where cycles is given.")
                .defaultingWhere("cycles", true),
            Key.optional("warmup", new WordOr(List.of("auto"), CYCLES), "auto")
                .about("Cycles to leave out, or auto."),
            Key.optional("controls", new Flag())
                .about("Narrow the intervals with control variates, unless false."),
            Key.optional("per_unit", new Flag(), DEFAULTS.perUnit())
                .about("Report each processor and module, even above 1,024 of them."))
        .withNotBoth("precision", "cycles");
  }

  static Section start() {
    return Section.of(
            Key.required("cycles", Numeric.wholeBetween(1, Limits.FOLLOWED_CYCLES))
                .about("How many cycles to follow."),
            Key.optional("replications", REPLICATIONS, TransientSettings.DEFAULT_REPLICATIONS)
                .about("How many start-ups to average."))
        .withShorthand("cycles");
  }

  static RunSettings run(PartBuilder parts, @Nullable Multiprocessor system) {
    RunSettings built =
        parts.tree().get("run") instanceof Dictionary run ? settings(run, parts) : DEFAULTS;
    if (system != null) {
      parts.check("run", () -> built.checkFits(system));
    }
    return built;
  }

  static Optional<TransientSettings> start(PartBuilder parts, @Nullable Multiprocessor system) {
    if (!(parts.tree().get("transient") instanceof Dictionary map) || !map.isValid()) {
      return Optional.empty();
    }
    Fields fields = Fields.of(map);
    TransientSettings start =
        new TransientSettings(fields.integer("cycles"), fields.integer("replications"));
    if (system != null) {
      parts.check("transient", () -> start.checkFits(system));
    }
    return Optional.of(start);
  }

  private static Shape belowOne(String lowerKeyword, Number lower) {
    return Numeric.ANY.withSchema(
        at ->
            JsonSchema.of(
                "type", List.of("number", "string"), lowerKeyword, lower, "exclusiveMaximum", 1));
  }

  private static RunSettings settings(Dictionary run, PartBuilder parts) {
    if (run.recall(RunKeys.class) instanceof RunSettings known) {
      return known;
    }
    RunSettings settings = DEFAULTS;
    for (Dictionary.Entry entry : run.entries()) {
      RunSettings before = settings;
      settings = parts.part(entry.value(), "run", node -> with(before, entry.key(), node), before);
    }
    if (!parts.hasRefused()) {
      run.remember(RunKeys.class, settings);
    }
    return settings;
  }

  private static RunSettings with(RunSettings settings, String key, Node node) {
    if (node instanceof Dictionary shares) {
      Map<Metric, Double> precision = new EnumMap<>(Metric.class);
      for (Dictionary.Entry share : shares.entries()) {
        precision.put(
            Metric.labelled(share.key()).orElseThrow(),
            ((Number) share.value().plain()).doubleValue());
      }
      return settings.withPrecision(precision);
    }
    if (node.plain() instanceof Boolean flag) {
      return switch (key) {
        case "controls" -> settings.withControls(flag);
        case "precision_only" -> settings.withPrecisionOnly(flag);
        default -> settings.withPerUnit(flag);
      };
    }
    if (!(node.plain() instanceof Number number)) {
      return settings;
    }
    return switch (key) {
      case "seed" -> settings.withSeed(number.longValue());
      case "confidence" -> settings.withConfidence(number.doubleValue());
      case "max_requests" -> settings.withMaxRequests(number.longValue());
      case "cycles" -> settings.withCycles(number.doubleValue());
      case "replications" -> settings.withReplications(number.intValue());
      case "warmup" -> settings.withWarmup(number.doubleValue());
      default -> throw new IllegalStateException("no setting for the key " + key);
    };
  }
}
