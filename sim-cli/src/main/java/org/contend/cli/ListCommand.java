package org.contend.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.analytic.Model;
import org.contend.analytic.Models;
import org.contend.cli.console.Console;
import org.contend.cli.csv.CsvWriter;
import org.contend.cli.text.Cell;
import org.contend.cli.text.Column;
import org.contend.cli.text.Page;
import org.contend.cli.text.TextTable;
import org.contend.core.metric.Metric;
import org.contend.core.trace.TraceFormat;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code contend list}. */
@Command(
    name = "list",
    header = "List the models, distributions, patterns, arbiters and bundled scenarios.",
    description = "Shows every name that a scenario can use, those of plug-ins included.",
    footer = {"  contend list", "  contend list models", "  contend list scenarios --format json"})
final class ListCommand extends Subcommand {
  @Parameters(
      paramLabel = "KIND",
      arity = "0..1",
      description =
          "One of models, distributions, patterns, arbiters, policies, interconnects, mappings,"
              + " formats, metrics and scenarios.")
  private @Nullable String kind;

  @Mixin private FormatOption format;

  private record Item(String kind, String name, List<String> parameters, String description) {}

  @Override
  int execute(Console console) throws IOException {
    List<Item> items = chosen(all());
    switch (format.get()) {
      case JSON -> Json.print(items, console);
      case CSV -> {
        try (CsvWriter csv = new CsvWriter(console.data())) {
          csv.row(List.of("kind", "name", "parameters", "description"));
          items.forEach(
              item ->
                  csv.row(
                      List.of(
                          item.kind(),
                          item.name(),
                          String.join(" ", item.parameters()),
                          item.description())));
        }
      }
      default -> {
        Page page = format.get().page(console);
        items.stream()
            .collect(Collectors.groupingBy(Item::kind, LinkedHashMap::new, Collectors.toList()))
            .forEach((title, alike) -> page.table(table(title, alike)));
      }
    }
    return ExitCode.SUCCESS;
  }

  private List<Item> chosen(List<Item> all) {
    if (kind == null) {
      return all;
    }
    String word = kind;
    List<Item> items =
        all.stream()
            .filter(item -> item.kind().equals(word) || item.kind().equals(plural(word)))
            .toList();
    if (items.isEmpty()) {
      List<String> kinds = all.stream().map(Item::kind).distinct().toList();
      throw new UsageException(
          "cannot list \"" + word + "\". The kinds are " + String.join(", ", kinds));
    }
    return items;
  }

  private static List<Item> all() {
    List<Item> items = new ArrayList<>();
    for (Model model : Models.available().all()) {
      items.add(new Item("models", model.label(), List.of(), model.description()));
    }
    for (Catalogue.Entry entry : Catalogue.entries()) {
      items.add(
          new Item(plural(entry.kind()), entry.name(), entry.parameters(), entry.description()));
    }
    for (TraceFormat trace : TraceFormat.values()) {
      items.add(new Item("formats", trace.label(), List.of(), trace.form()));
    }
    for (Metric metric : Metric.values()) {
      items.add(new Item("metrics", metric.label(), List.of(), metric.meaning()));
    }
    for (BundledScenario scenario : BundledScenario.all()) {
      items.add(new Item("scenarios", scenario.id(), List.of(), scenario.title()));
    }
    return items;
  }

  /** The last word of a kind, in the plural: "policies" for "resubmission policy". */
  private static String plural(String kind) {
    return kind.substring(kind.lastIndexOf(' ') + 1).replaceFirst("y$", "ie") + "s";
  }

  private static TextTable table(String kind, List<Item> items) {
    boolean parameters = items.stream().anyMatch(item -> !item.parameters().isEmpty());
    List<Column> columns = new ArrayList<>(List.of(Column.text(kind), Column.text("description")));
    if (parameters) {
      columns.add(Column.text("parameters"));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (Item item : items) {
      Stream<String> texts =
          Stream.of(item.name(), item.description(), String.join(", ", item.parameters()));
      rows.add(texts.limit(columns.size()).map(Cell::of).toList());
    }
    return new TextTable(columns, 1, rows);
  }
}
