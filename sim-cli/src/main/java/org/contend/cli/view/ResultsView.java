package org.contend.cli.view;

import java.util.List;
import java.util.Map;
import org.contend.cli.published.PublishedPage;
import org.contend.cli.setting.Setting;
import org.contend.cli.setting.SystemSummary;
import org.contend.cli.setting.Values;
import org.contend.cli.sizing.SizingPage;
import org.contend.cli.text.Page;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/** The results of one scenario on a page. */
public final class ResultsView {
  private ResultsView() {}

  /** The points, and what sizing or a published section made of them. */
  public static void write(Results results, Selection selection, Page page) {
    writeTitle(results, page);
    writePoints(results, selection, page);
    PublishedPage.write(results, page);
    SizingPage.write(results, page);
  }

  /** The published figures and their verdicts, without the points. */
  public static void writePublished(Results results, Page page) {
    writeTitle(results, page);
    PublishedPage.write(results, page);
  }

  private static void writeTitle(Results results, Page page) {
    if (!results.name().isEmpty()) {
      page.title(results.name());
    }
    if (!results.description().isEmpty()) {
      page.paragraph(results.description());
    }
  }

  private static void writePoints(Results results, Selection selection, Page page) {
    List<PointResult> points = results.points();
    if (points.size() > 1 && !selection.details()) {
      Setting setting = Setting.of(results.scenario());
      writeSystem(setting, selection, page);
      new SweepView(page, setting, selection).write(points);
      return;
    }
    for (PointResult point : points) {
      if (SizingPage.isUntried(point)) {
        continue;
      }
      Setting setting = Setting.of(results.scenario(), point.variables());
      if (!point.variables().isEmpty()) {
        page.heading(Values.place(point.variables()));
      }
      writeSystem(setting, selection, page);
      if (Row.byCycle(point).isEmpty()) {
        new PointView(page, setting, selection, point).write();
      } else {
        new SweepView(page, setting, selection).write(List.of(point.withVariables(Map.of())));
      }
    }
  }

  private static void writeSystem(Setting setting, Selection selection, Page page) {
    SystemSummary.write(setting, page);
    selection.group().ifPresent(name -> page.heading("The group " + name));
  }
}
