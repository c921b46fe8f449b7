package org.contend.cli.view.listing;

import java.util.ArrayList;
import java.util.List;
import org.contend.cli.format.CsvWriter;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Listing;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.scenario.Scenario;

/** The tables and figures that {@code reproduce} knows. */
public final class PaperList implements Listing {
  private final List<Item> papers = new ArrayList<>();

  private record Item(String id, String name, String description) {}

  public void add(String id, Scenario scenario) {
    papers.add(new Item(id, scenario.name(), scenario.description()));
  }

  @Override
  public Object tree() {
    return papers;
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row(List.of("id", "name", "description"));
    papers.forEach(one -> csv.row(List.of(one.id(), one.name(), one.description())));
  }

  @Override
  public void write(Page page) {
    page.table(
        TextTable.of(
            List.of(FilledColumn.ofText("ID", papers, Item::id)),
            List.of(FilledColumn.ofText("What it shows", papers, Item::description))));
  }
}
