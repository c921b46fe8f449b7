package org.contend.cli.view.listing;

import java.util.ArrayList;
import java.util.List;
import org.contend.analytic.Model;
import org.contend.analytic.Models;
import org.contend.cli.format.CsvWriter;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Listing;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.core.metric.Metric;
import org.contend.core.trace.TraceFormat;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.read.grammar.NamedType;
import org.contend.scenario.read.grammar.TypeFamily;
import org.contend.scenario.read.grammar.Vocabulary;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Spelling;

/** The names that a scenario can use, by kind. */
public record NameList(List<Item> items) implements Listing {
  /** One name. Its kind is in the plural, such as {@code models}. */
  public record Item(String kind, String name, List<String> parameters, String description) {}

  /** Every name, those of plug-ins included. */
  public static NameList all() {
    List<Item> items = new ArrayList<>();
    for (Model model : Models.available().all()) {
      items.add(new Item("models", model.label(), List.of(), model.description()));
    }
    Problems problems = new Problems();
    Vocabulary vocabulary = Vocabulary.withPlugIns(problems);
    if (!problems.isEmpty()) {
      throw new ScenarioException(problems.list());
    }
    for (TypeFamily<?> family : vocabulary.families()) {
      for (NamedType<?> type : family.types()) {
        items.add(
            new Item(
                plural(family.what()), type.name(), type.parameterNames(), type.description()));
      }
    }
    for (TraceFormat trace : TraceFormat.all()) {
      items.add(new Item("formats", trace.label(), List.of(), trace.form()));
    }
    for (Metric metric : Metric.values()) {
      items.add(new Item("metrics", metric.label(), List.of(), metric.meaning()));
    }
    for (BundledScenario scenario : BundledScenario.all()) {
      items.add(new Item("scenarios", scenario.id(), List.of(), scenario.title()));
    }
    return new NameList(items);
  }

  public List<String> kinds() {
    return items.stream().map(Item::kind).distinct().toList();
  }

  /** The names of one kind, which may be given in the singular; none if there is no such kind. */
  public NameList only(String kind) {
    return new NameList(
        items.stream()
            .filter(
                item ->
                    Spelling.same(item.kind(), kind) || Spelling.same(item.kind(), plural(kind)))
            .toList());
  }

  @Override
  public Object tree() {
    return items;
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row(List.of("kind", "name", "parameters", "description"));
    for (Item item : items) {
      String parameters = String.join(" ", item.parameters());
      csv.row(List.of(item.kind(), item.name(), parameters, item.description()));
    }
  }

  @Override
  public void write(Page page) {
    kinds().forEach(kind -> page.table(table(kind, only(kind).items())));
  }

  /** The last word of a kind, in the plural: "policies" for "resubmission policy". */
  private static String plural(String kind) {
    return kind.substring(kind.lastIndexOf(' ') + 1).replaceFirst("y$", "ie") + "s";
  }

  private static TextTable table(String kind, List<Item> items) {
    return TextTable.ofFilled(
        List.of(FilledColumn.ofText(kind, items, Item::name)),
        List.of(
            FilledColumn.ofText("description", items, Item::description),
            FilledColumn.ofText(
                "parameters", items, item -> String.join(", ", item.parameters()))));
  }
}
