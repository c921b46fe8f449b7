package org.contend.cli.view.listing;

import java.util.ArrayList;
import java.util.List;
import org.contend.cli.format.CsvWriter;
import org.contend.cli.format.Listing;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.scenario.Scenario;

/** The scenarios in which {@code check} found no mistake. */
public final class ValidFiles implements Listing {
  private final List<Valid> files = new ArrayList<>();

  private record Valid(String file, String name, int points, List<String> variables) {}

  public void add(String file, Scenario scenario) {
    files.add(new Valid(file, scenario.name(), scenario.points().size(), scenario.variables()));
  }

  public int size() {
    return files.size();
  }

  /** A line for each file. */
  public List<String> lines() {
    return files.stream().map(ValidFiles::line).toList();
  }

  @Override
  public Object tree() {
    return files;
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row(List.of("file", "name", "points", "variables"));
    for (Valid one : files) {
      csv.row(List.of(one.file(), one.name(), one.points(), String.join(" ", one.variables())));
    }
  }

  @Override
  public void write(Page page) {
    page.items(lines());
  }

  private static String line(Valid valid) {
    String variables =
        valid.variables().isEmpty() ? "" : " over " + String.join(", ", valid.variables());
    return valid.file() + ": valid, " + Numbers.count(valid.points(), "point") + variables;
  }
}
