package org.contend.scenario.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.contend.core.metric.Metric;
import org.contend.core.part.Named;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.JudgedClaim;
import org.contend.scenario.verdict.NumberCheck;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.TableEntry;
import org.contend.scenario.verdict.TableLayout;
import org.contend.scenario.verdict.Verdict;

/** Lays the verdicts on published figures out as in {@code results.json}, and reads them back. */
final class ReproductionTree {
  private ReproductionTree() {}

  static Map<String, Object> write(Reproduction reproduction) {
    Map<String, Object> counts = new LinkedHashMap<>();
    for (Verdict verdict : Verdict.values()) {
      counts.put(verdict.label(), reproduction.count(verdict));
    }
    Map<String, Object> layout = new LinkedHashMap<>();
    layout.put("rows", reproduction.layout().rows());
    reproduction.layout().columns().ifPresent(variable -> layout.put("columns", variable));
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("source", reproduction.source());
    tree.put("verdicts", counts);
    tree.put("layout", layout);
    tree.put("figures", reproduction.figures().stream().map(ReproductionTree::tree).toList());
    tree.put("claims", reproduction.claims().stream().map(ReproductionTree::tree).toList());
    tree.put("notes", reproduction.notes());
    return tree;
  }

  static Reproduction read(Object tree) {
    JsonObject published = JsonObject.of(tree);
    JsonObject layout = JsonObject.of(published.required("layout"));
    return new Reproduction(
        published.text("source"),
        new TableLayout(
            layout.list("rows", String::valueOf), layout.optional("columns").map(String::valueOf)),
        published.list("figures", ReproductionTree::figure),
        published.list("claims", ReproductionTree::claim),
        published.list("notes", String::valueOf));
  }

  private static Object tree(ComparedFigure figure) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("label", figure.label());
    tree.put("metric", figure.metric().label());
    figure.group().ifPresent(group -> tree.put("group", group));
    tree.put("models", figure.models());
    tree.put("show", figure.show().stream().map(Named::label).toList());
    tree.put("entries", figure.entries().stream().map(ReproductionTree::tree).toList());
    return tree;
  }

  private static Object tree(TableEntry entry) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("variables", entry.variables());
    entry.simulated().ifPresent(estimate -> tree.put("simulated", PointWriter.estimate(estimate)));
    tree.put("models", entry.models());
    entry.bestModel().ifPresent(name -> tree.put("best_model", name));
    tree.put("checks", entry.checks().stream().map(ReproductionTree::tree).toList());
    if (!entry.extras().isEmpty()) {
      tree.put("extras", entry.extras());
    }
    return tree;
  }

  private static Object tree(NumberCheck check) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("kind", check.kind().label());
    putText(tree, "model", check.model());
    tree.put("printed", check.printed());
    check.ours().ifPresent(ours -> tree.put("ours", SignificantDigits.round(ours)));
    tree.put("tolerance", SignificantDigits.round(check.tolerance()));
    tree.put("verdict", check.verdict().label());
    putText(tree, "reason", check.reason());
    return tree;
  }

  private static Object tree(JudgedClaim claim) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("text", claim.text());
    putText(tree, "found", claim.found());
    tree.put("verdict", claim.verdict().label());
    putText(tree, "reason", claim.reason());
    return tree;
  }

  private static void putText(Map<String, Object> tree, String key, String text) {
    if (!text.isEmpty()) {
      tree.put(key, text);
    }
  }

  private static ComparedFigure figure(Object tree) {
    JsonObject figure = JsonObject.of(tree);
    return new ComparedFigure(
        figure.text("label"),
        labelled(Metric.values(), figure.required("metric")),
        figure.optional("group").map(String::valueOf),
        figure.list("models", String::valueOf),
        figure.list("show", part -> labelled(ComparedFigure.Part.values(), part)),
        figure.list("entries", ReproductionTree::entry));
  }

  private static TableEntry entry(Object tree) {
    JsonObject entry = JsonObject.of(tree);
    return new TableEntry(
        JsonObject.of(entry.required("variables")).tree(),
        entry.optional("simulated").map(PointReader::estimate),
        entry.byName("models", JsonObject::asNumber),
        entry.optional("best_model").map(String::valueOf),
        entry.list("checks", ReproductionTree::check),
        entry.byName("extras", String::valueOf));
  }

  private static NumberCheck check(Object tree) {
    JsonObject check = JsonObject.of(tree);
    return new NumberCheck(
        labelled(NumberCheck.Kind.values(), check.required("kind")),
        textOrEmpty(check, "model"),
        check.text("printed"),
        check.optionalNumber("ours"),
        check.number("tolerance"),
        labelled(Verdict.values(), check.required("verdict")),
        textOrEmpty(check, "reason"));
  }

  private static JudgedClaim claim(Object tree) {
    JsonObject claim = JsonObject.of(tree);
    return new JudgedClaim(
        claim.text("text"),
        textOrEmpty(claim, "found"),
        labelled(Verdict.values(), claim.required("verdict")),
        textOrEmpty(claim, "reason"));
  }

  private static String textOrEmpty(JsonObject object, String key) {
    return object.optional(key).map(String::valueOf).orElse("");
  }

  private static <T extends Named> T labelled(T[] choices, Object label) {
    return Arrays.stream(choices)
        .filter(choice -> choice.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("\"" + label + "\" is unknown"));
  }
}
