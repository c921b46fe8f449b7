package org.contend.scenario.read.sweep;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Require;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.shape.JsonSchema;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Invalid;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Scalar;

/** The values of <code>{from: 1, to: 10}</code>, each made when it is asked for. */
final class Range extends AbstractList<Node> implements RandomAccess {
  private static final Section KEYS =
      Section.of(
              Key.required("from", Numeric.ANY).about("The first value."),
              Key.required("to", Numeric.ANY).about("The last value, if a step reaches it."),
              Key.optional("step", Numeric.ANY, 1)
                  .about("What is added each time.")
                  .defaultingWhere("times", false),
              Key.optional("times", Numeric.ANY).about("The factor each time, in place of a step."))
          .withNotBoth("step", "times");

  /** The share of a step by which rounding may miss the end. */
  private static final double SLACK = 1e-8;

  private final Position position;
  private final Number from;
  private final Number change;
  private final boolean multiplies;
  private final int size;

  private Range(Node range) {
    position = range.position();
    multiplies = range.get("times") != null;
    from = (Number) range.nearest("from").plain();
    change = (Number) range.nearest(multiplies ? "times" : "step").plain();
    double steps = steps(from.doubleValue(), ((Number) range.nearest("to").plain()).doubleValue());
    Require.that(
        steps + SLACK < FileLimits.POINTS,
        "to",
        "the limit is " + Numerals.grouped(FileLimits.POINTS) + " points, and this range has more");
    size = 1 + (int) (steps + SLACK);
  }

  /** Whether a variable's value is meant as a range, rather than as a single map. */
  static boolean isRange(Node written) {
    return written instanceof Dictionary map
        && map.find("type") == null
        && KEYS.keys().stream().anyMatch(key -> map.find(key.name()) != null);
  }

  /** Any value of a variable, which must be a range if it looks like one. */
  static Map<String, Object> orValuesSchema(JsonSchema at) {
    List<Object> signs =
        KEYS.keys().stream().<Object>map(key -> Map.of("required", List.of(key.name()))).toList();
    return JsonSchema.of(
        "not",
        JsonSchema.type("null"),
        "minItems",
        1,
        "if",
        JsonSchema.of("type", "object", "not", Map.of("required", List.of("type")), "anyOf", signs),
        "then",
        KEYS.objectSchema(at, Map.of()));
  }

  static Axis read(Node written, ReadContext at) {
    Node range = at.read(KEYS, written);
    if (!range.isConstant()) {
      return Axis.of(
          at.refuse(range, "a range cannot depend on variables: list the pairs under cases"));
    }
    try {
      return range.isValid()
          ? new Axis(range, new Range(range))
          : Axis.of(new Invalid(range.position()));
    } catch (InvalidValueException e) {
      return Axis.of(at.at(e.key()).refuse(range.nearest(e.key()), e.problem()));
    }
  }

  @Override
  public Node get(int index) {
    Objects.checkIndex(index, size);
    if (!multiplies && from instanceof Long first && change instanceof Long step) {
      long exact = first + index * step;
      if (Math.abs(first + index * step.doubleValue()) < 0x1.fffffp62) {
        return new Scalar(position, exact);
      }
    }
    double start = from.doubleValue();
    double by = change.doubleValue();
    double value = multiplies ? start * StrictMath.pow(by, index) : start + index * by;
    boolean zero = !multiplies && Math.abs(value) < SLACK * Math.abs(by);
    return new Scalar(position, index == 0 ? from : Numerals.tidy(zero ? 0 : value));
  }

  @Override
  public int size() {
    return size;
  }

  private double steps(double start, double end) {
    double by = change.doubleValue();
    Require.that(Math.abs(start) <= 1e100, "from", "must be at most 1e100 in size");
    Require.that(Math.abs(end) <= 1e100, "to", "must be at most 1e100 in size");
    if (!multiplies) {
      Require.that(by != 0, "step", "cannot be 0");
      Require.that(
          (end - start) / by >= 0,
          "to",
          "is never reached from "
              + Numerals.text(from)
              + " in steps of "
              + Numerals.text(change)
              + ": swap the ends, or give a step of the other sign");
      return (end - start) / by;
    }
    Require.that(by > 0 && by != 1, "times", "must be above 0, and not 1");
    Require.that(start > 0, "from", "must be above 0 in a range that multiplies");
    double steps = StrictMath.log(end / start) / StrictMath.log(by);
    Require.that(
        steps >= 0,
        "to",
        "is never reached from "
            + Numerals.text(from)
            + " by multiplying with "
            + Numerals.text(change));
    return steps;
  }
}
