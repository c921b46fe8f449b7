package org.contend.scenario.ask.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.JudgedClaim;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.TableLayout;

/** The figures and claims of a paper or a measurement, to be set beside a scenario's results. */
public final class Published {
  private final String source;
  private final TableLayout layout;
  private final List<PublishedFigure> figures;
  private final List<String> notes;

  /**
   * What is run at one point.
   *
   * @param cycles how many cycles a transient follows; 0 in a steady state
   */
  public record Site(
      Map<String, Object> variables, Multiprocessor system, double confidence, int cycles) {}

  private Published(KeyedNode section, KnownNames names, Problems problems) {
    source = section.find("source").map(KeyedNode::text).orElse(Reproduction.UNNAMED);
    figures =
        KeyedNode.readEach(
            section.items("figures"), problems, each -> FigureReader.read(each, names, problems));
    notes = section.texts("notes");
    layout = LayoutReader.read(section.find("layout").orElse(section), names, problems);
  }

  /**
   * Reads a section that has {@link PublishedShape}'s form, and reports what else is wrong with it.
   *
   * @param variables the scenario's variables
   * @param hasLabel whether a variable has a text among its values
   * @param isTransient whether {@code cycle} is one too
   * @param models the names of all models
   */
  public static Published read(
      Node section,
      List<String> variables,
      BiPredicate<String, String> hasLabel,
      boolean isTransient,
      List<String> models,
      Problems problems) {
    Set<String> all = new LinkedHashSet<>(variables);
    if (isTransient) {
      all.add(VariableValues.CYCLE);
    }
    KnownNames names = new KnownNames(List.copyOf(all), hasLabel, models);
    return new Published(new KeyedNode(section, "published"), names, problems);
  }

  /** Reports figures that no run of these points could give, and warns of rows that none meets. */
  public void check(List<Site> sites, Problems problems, Problems warnings) {
    for (PublishedFigure figure : figures) {
      KeyedNode.readEach(List.of(figure.written()), problems, unused -> figure.check(sites))
          .forEach(found -> found.forEach(warnings::add));
    }
  }

  /** The verdicts, where each result is that of the site with the same index. */
  public Reproduction judge(List<Site> sites, List<PointResult> results) {
    Map<PublishedFigure, List<Observation>> observed = new LinkedHashMap<>();
    figures.forEach(figure -> observed.put(figure, new ArrayList<>()));
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      PointResult result = results.get(i);
      observed.forEach((figure, seen) -> seen.addAll(figure.observe(site, result)));
    }
    SamplingError allowance =
        SamplingError.among(
            observed.entrySet().stream()
                .mapToLong(each -> each.getKey().comparisons(each.getValue()))
                .sum());
    List<String> places = layout.variables();
    List<ComparedFigure> compared = new ArrayList<>();
    List<JudgedClaim> claims = new ArrayList<>();
    observed.forEach(
        (figure, seen) -> {
          compared.add(figure.compare(seen, allowance));
          claims.addAll(figure.judgeClaims(seen, allowance, places));
        });
    return new Reproduction(source, layout, compared, claims, notes, false);
  }
}
