package org.contend.scenario;

import java.util.List;
import org.contend.core.part.LazyList;
import org.contend.core.run.TransientSettings;
import org.contend.scenario.ask.published.Published;
import org.contend.scenario.ask.published.PublishedShape;
import org.contend.scenario.read.PointTemplate;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.shape.VariableUses;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.verdict.Reproduction;
import org.jspecify.annotations.Nullable;

/** The {@code published} section of a scenario, which no point's result depends on. */
record PublishedSection(Node node, Published published, PointTemplate template) {

  /** Reads the section as it is written; null if there is none, or its form is wrong. */
  static @Nullable PublishedSection read(
      @Nullable Node written, PointTemplate template, Problems problems) {
    if (written == null) {
      return null;
    }
    Choice models = template.vocabulary().models();
    int before = problems.reports();
    Node node =
        ReadContext.ofScenario(new VariableUses(template.sweep().names(), name -> true), problems)
            .at("published")
            .read(PublishedShape.of(models), written);
    if (problems.reports() > before) {
      return null;
    }
    boolean isTransient = template.body().get("transient") != null;
    Published published =
        Published.read(
            node,
            template.sweep().names(),
            template.sweep()::hasLabel,
            isTransient,
            models.names(),
            problems);
    return new PublishedSection(node, published, template);
  }

  /** Checks the section against every point, all of which must be valid. */
  void check(Problems problems, Problems warnings) {
    published.check(sites(), problems, warnings);
  }

  Reproduction judge(List<PointResult> results) {
    return published.judge(sites(), results);
  }

  private List<Published.Site> sites() {
    return LazyList.of(
        template.sweep().size(),
        index -> {
          Point point = new Point(template, index);
          int cycles = point.transientSettings().map(TransientSettings::cycles).orElse(0);
          return new Published.Site(
              point.variables(), point.system(), point.run().confidence(), cycles);
        });
  }
}
