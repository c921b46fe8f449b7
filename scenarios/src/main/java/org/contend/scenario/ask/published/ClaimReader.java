package org.contend.scenario.ask.published;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;
import org.contend.scenario.verdict.NumberCheck;
import org.jspecify.annotations.Nullable;

/** Reads a claim. */
final class ClaimReader {
  private static final List<String> CRITERIA =
      List.of("error", "value", "falls_with", "rises_with", "closer_than");

  private ClaimReader() {}

  static Claim read(KeyedNode claim, KnownNames names) {
    Optional<String> model = claim.find("model").map(KeyedNode::text);
    return new Claim(
        claim.get("text").text(),
        model,
        Filters.of(claim, names),
        criterion(claim, model.isPresent(), names),
        claim
            .find("known")
            .map(
                known ->
                    new Claim.Correction(
                        criterion(known, model.isPresent(), names), known.get("reason").text())));
  }

  private static Criterion criterion(KeyedNode claim, boolean ofModel, KnownNames names) {
    List<String> given = CRITERIA.stream().filter(claim::has).toList();
    if (given.size() != 1) {
      throw claim.refuse("needs exactly one of " + Spelling.oneOf(CRITERIA));
    }
    String kind = given.get(0);
    KeyedNode written = claim.get(kind);
    if (kind.endsWith("_with")) {
      return new Criterion.Trend(
          written.among("variable", names.variables()), kind.equals("falls_with"));
    }
    if (ofModel == kind.equals("value")) {
      throw written.refuse(
          ofModel
              ? "is about the simulation: take out model, or bound the model's error"
              : "is about a model: name it under model");
    }
    if (kind.equals("closer_than")) {
      return new Criterion.CloserThan(written.text());
    }
    boolean about = claim.isOn("about");
    return range(written, ofModel ? NumberCheck.Kind.ERROR : NumberCheck.Kind.VALUE, about);
  }

  private static Criterion range(KeyedNode range, NumberCheck.Kind kind, boolean about) {
    if (kind == NumberCheck.Kind.ERROR && range.node() instanceof Scalar) {
      double most = bound(range, kind, about, 1);
      if (most < 0) {
        throw range.refuse("cannot be negative; for one side, write a range such as {to: -1%}");
      }
      return new Criterion.Within(-most, most);
    }
    Map<String, KeyedNode> ends = Filters.ends(range);
    double from = bound(ends.get("from"), kind, about, -1);
    double to = bound(ends.get("to"), kind, about, 1);
    if (from > to) {
      throw range.refuse("from is above to");
    }
    return new Criterion.Within(from, to);
  }

  /** "About" admits whatever rounds to the bound. */
  private static double bound(
      @Nullable KeyedNode end, NumberCheck.Kind kind, boolean about, int outward) {
    if (end == null) {
      return outward * Double.POSITIVE_INFINITY;
    }
    PrintedNumber bound = end.number(kind);
    if (kind == NumberCheck.Kind.ERROR && !end.isPercentage() && bound.value() != 0) {
      throw end.refuse("an error is a percentage: write it with %, as in 10%");
    }
    return bound.value() + (about ? outward * bound.halfLastDigit() : 0);
  }
}
