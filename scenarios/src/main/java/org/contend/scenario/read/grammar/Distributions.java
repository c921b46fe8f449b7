package org.contend.scenario.read.grammar;

import java.util.List;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.ContinuousUniform;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Poisson;
import org.contend.core.distribution.Table;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.system.Timing;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.jspecify.annotations.Nullable;

/** The built-in distributions. */
final class Distributions {
  private static final Numeric TIME = Numeric.between(0, Limits.TIME);
  private static final Key MEAN =
      Key.required("mean", TIME).about("The mean of the whole distribution.");
  private static final Key CV =
      Key.required("cv", Numeric.NOT_NEGATIVE).about("The standard deviation divided by the mean.");
  private static final Key OPTIONAL_MEAN = Key.optional("mean", TIME).about(MEAN.description());
  private static final Key OPTIONAL_CV = Key.optional("cv", CV.shape()).about(CV.description());

  private Distributions() {}

  /**
   * The types for one place in a scenario.
   *
   * @param timing null where a variable gives it
   * @param least the default for {@code min} under clocked timing: 0 for think, 1 for service
   */
  static List<NamedType<Distribution>> of(@Nullable Timing timing, long least) {
    Key min =
        Key.optional("min", Numeric.wholeBetween(0, Limits.TIME), least).about("The least value.");
    return List.of(
        new NamedType<>(
            "constant",
            "the same time, every time; a bare number means this",
            Section.of(Key.required("value", TIME).about("The time.")),
            fields -> new Constant(fields.number("value"))),
        new NamedType<>(
            "geometric",
            "min, plus the cycles before a success that each cycle brings with probability p",
            Section.of(
                    Key.optional("p", Numeric.PROBABILITY)
                        .about("The chance of success in each cycle."),
                    OPTIONAL_MEAN,
                    min)
                .withEither("p", "mean"),
            fields ->
                fields.has("p")
                    ? Geometric.of(fields.number("p"), fields.whole("min"))
                    : Geometric.withMean(fields.number("mean"), fields.whole("min"))),
        uniform(timing, least),
        new NamedType<>(
            "poisson",
            "min, plus a Poisson count",
            Section.of(MEAN, min),
            fields -> Poisson.of(fields.number("mean"), fields.whole("min"))),
        new NamedType<>(
            "table",
            "a list of times, each with its probability",
            Section.of(
                Key.required("values", ListOf.of(TIME)).about("The possible times."),
                Key.required("probabilities", ListOf.of(Numeric.PROBABILITY))
                    .about("One for each value; they sum to 1.")),
            fields -> Table.of(fields.numbers("values"), fields.numbers("probabilities"))),
        new NamedType<>(
            "moments",
            "three whole values that have a given mean and coefficient of variation",
            Section.of(MEAN, CV, min),
            fields ->
                Table.withMoments(fields.number("mean"), fields.number("cv"), fields.whole("min"))),
        new NamedType<>(
            "exponential",
            "the memoryless time (asynchronous timing only)",
            Section.of(
                    OPTIONAL_MEAN,
                    Key.optional("rate", Numeric.NOT_NEGATIVE).about("1 divided by the mean."))
                .withEither("mean", "rate"),
            fields ->
                fields.has("mean")
                    ? new Exponential(fields.number("mean"))
                    : Exponential.withRate(fields.number("rate"))),
        new NamedType<>(
            "erlang",
            "the sum of k equal exponential stages (asynchronous timing only)",
            shapeOrCv(Numeric.wholeBetween(1, Double.MAX_VALUE)),
            fields -> Gamma.erlang(fields.number("mean"), stages(fields))),
        new NamedType<>(
            "gamma",
            "as erlang, with any shape k (asynchronous timing only)",
            shapeOrCv(Numeric.NOT_NEGATIVE),
            fields ->
                fields.has("k")
                    ? new Gamma(fields.number("mean"), fields.number("k"))
                    : Gamma.withCv(fields.number("mean"), fields.number("cv"))),
        new NamedType<>(
            "lognormal",
            "a time whose logarithm is normal (asynchronous timing only)",
            Section.of(MEAN, CV),
            fields -> new Lognormal(fields.number("mean"), fields.number("cv"))));
  }

  private static NamedType<Distribution> uniform(@Nullable Timing timing, long least) {
    boolean clocked = timing == Timing.CLOCKED;
    Numeric bound = new Numeric(clocked, 0, Limits.TIME);
    // Without a clock a service need not last 1, so that default has to wait for the timing.
    Long fallback = timing == null && least > 0 ? null : Long.valueOf(clocked ? least : 0);
    return new NamedType<>(
        "uniform",
        "every time from min to max alike: whole cycles, or any real number without a clock",
        Section.of(
            Key.optional("min", bound, fallback)
                .about("The least value: 1 for a clocked service, otherwise 0, unless given."),
            Key.required("max", bound).about("The largest value, included.")),
        fields ->
            clocked
                ? new DiscreteUniform(fields.whole("min"), fields.whole("max"))
                : new ContinuousUniform(fields.number("min", 0), fields.number("max")));
  }

  private static Section shapeOrCv(Numeric shape) {
    return Section.of(
            MEAN,
            Key.optional("k", shape).about("The shape: the number of exponential stages."),
            OPTIONAL_CV)
        .withEither("k", "cv");
  }

  private static int stages(Fields fields) {
    if (fields.has("k")) {
      return fields.integer("k");
    }
    double cv = fields.number("cv");
    Require.between("cv", cv, 1e-3, 1);
    double stages = 1 / (cv * cv);
    Require.that(
        Math.abs(stages - Math.rint(stages)) < 1e-3 * stages,
        "cv",
        "an erlang time has a cv of 1/sqrt(k) for a whole k: give k, or use type: gamma");
    return (int) Math.rint(stages);
  }
}
