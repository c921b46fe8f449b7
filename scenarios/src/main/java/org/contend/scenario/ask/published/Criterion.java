package org.contend.scenario.ask.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.contend.scenario.verdict.Verdict;

/** What a claim asserts of a simulated quantity, or of a model's error in it. */
sealed interface Criterion {

  /** What was seen, and the verdict: unchecked where the intervals are too wide to decide. */
  record Finding(Verdict verdict, String seen) {}

  /**
   * Tests the assertion, giving it the benefit of the intervals.
   *
   * @param values the quantity or the error; never empty
   * @param errorsOf the errors of any model
   * @param names the variables that tell the places apart
   */
  Finding test(
      List<BoundedValue> values, Function<String, List<BoundedValue>> errorsOf, List<String> names);

  private static Verdict order(boolean clearlyRight, boolean clearlyWrong) {
    if (clearlyRight) {
      return Verdict.AGREES;
    }
    return clearlyWrong ? Verdict.DIFFERS : Verdict.UNCHECKED;
  }

  /** Every value lies in a range. */
  record Within(double from, double to) implements Criterion {
    @Override
    public Finding test(
        List<BoundedValue> values,
        Function<String, List<BoundedValue>> errorsOf,
        List<String> names) {
      List<BoundedValue> outside =
          values.stream().filter(each -> each.high() < from || each.low() > to).toList();
      BoundedValue nearestEdge =
          Collections.max(
              outside.isEmpty() ? values : outside,
              Comparator.comparingDouble(each -> Math.max(from - each.value(), each.value() - to)));
      boolean oneSided = Double.isInfinite(from) || Double.isInfinite(to);
      boolean beyond = nearestEdge.value() < from || nearestEdge.value() > to;
      return new Finding(
          outside.isEmpty() ? Verdict.AGREES : Verdict.DIFFERS,
          (oneSided && !beyond ? "nearest the bound, " : "at worst ")
              + nearestEdge.text()
              + VariableValues.at(nearestEdge.variables(), names)
              + (beyond && outside.isEmpty() ? ", whose interval reaches the bound" : ""));
    }
  }

  /**
   * The quantity, or the size of the error, moves one way as a variable grows and the others stay.
   * No step may clearly go the other way, and the two ends must clearly differ.
   */
  record Trend(String variable, boolean falling) implements Criterion {
    @Override
    public Finding test(
        List<BoundedValue> values,
        Function<String, List<BoundedValue>> errorsOf,
        List<String> names) {
      List<String> others = names.stream().filter(name -> !name.equals(variable)).toList();
      Map<List<Object>, List<BoundedValue>> curves = new LinkedHashMap<>();
      values.stream()
          .map(BoundedValue::size)
          .sorted(Comparator.comparingDouble(this::position))
          .forEach(
              each ->
                  curves
                      .computeIfAbsent(
                          VariableValues.key(each.variables(), others), key -> new ArrayList<>())
                      .add(each));
      Finding finding = new Finding(Verdict.AGREES, "");
      for (List<BoundedValue> curve : curves.values()) {
        for (int i = 1; i < curve.size(); i++) {
          if (isClearlyAhead(curve.get(i - 1), curve.get(i))) {
            return new Finding(Verdict.DIFFERS, describe(curve.get(i - 1), curve.get(i), names));
          }
        }
        BoundedValue last = curve.get(curve.size() - 1);
        Verdict ends =
            order(isClearlyAhead(last, curve.get(0)), isClearlyAhead(curve.get(0), last));
        if (ends.compareTo(finding.verdict()) >= 0) {
          finding = new Finding(ends, describe(curve.get(0), last, names));
        }
      }
      return finding;
    }

    private double position(BoundedValue value) {
      return value.variables().get(variable) instanceof Number number ? number.doubleValue() : 0;
    }

    private boolean isClearlyAhead(BoundedValue one, BoundedValue other) {
      return falling ? one.high() < other.low() : one.low() > other.high();
    }

    private String describe(BoundedValue first, BoundedValue last, List<String> names) {
      return "from "
          + first.text()
          + VariableValues.at(first.variables(), names)
          + " to "
          + last.text()
          + VariableValues.at(last.variables(), List.of(variable));
    }
  }

  /** The model's worst error is clearly smaller than another model's. */
  record CloserThan(String model) implements Criterion {
    @Override
    public Finding test(
        List<BoundedValue> values,
        Function<String, List<BoundedValue>> errorsOf,
        List<String> names) {
      BoundedValue own = worst(values);
      BoundedValue other = worst(errorsOf.apply(model));
      return new Finding(
          order(own.high() < other.low(), other.high() < own.low()),
          "at worst " + own.text() + ", against " + other.text() + " for " + model);
    }

    private static BoundedValue worst(List<BoundedValue> errors) {
      return errors.stream()
          .map(BoundedValue::size)
          .max(Comparator.comparingDouble(BoundedValue::value))
          .orElseThrow();
    }
  }
}
