package org.contend.cli.view.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.contend.cli.format.Page;
import org.contend.cli.format.Screen;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Prediction;
import org.contend.scenario.results.Results;
import org.junit.jupiter.api.Test;

class ResultsViewTest {
  private static final Map<String, Object> SCENARIO = Map.of("processors", "$N", "memories", 4);

  @Test
  void failedPointsAreMarkedAndAlikeErrorsCounted() {
    List<PointResult> points =
        List.of(solved(1), point(2).withError("needs 20 MB"), point(3).withError("needs 30 MB"));
    Results results = Results.of("test", SCENARIO, points);
    assertThat(text(results).replaceAll(" +", " "))
        .contains("\n1 1.0000 =*\n2 failed\n3 failed\n", "2 points failed");
    assertThat(new RunDiagnostics(results).errors())
        .containsExactly("needs 20 MB (at N = 2 and 1 other point)");
  }

  @Test
  void aLongSweepIsWrittenBeforeItsLastPointIsRead() {
    StringWriter out = new StringWriter();
    int size = 12_000;
    List<PointResult> points =
        new AbstractList<>() {
          @Override
          public PointResult get(int index) {
            if (index == size - 1) {
              assertThat(out.toString()).contains("\n10000 ");
            }
            return solved(index + 1);
          }

          @Override
          public int size() {
            return size;
          }
        };
    write(Results.of("test", SCENARIO, points), out);
    assertThat(out.toString().lines().filter(line -> line.endsWith("=*"))).hasSize(size);
  }

  private static PointResult point(int processors) {
    return PointResult.of(Map.of("N", processors));
  }

  private static PointResult solved(int processors) {
    Figures<Prediction> figures = Figures.of(Map.of(Metric.THROUGHPUT, Prediction.of(processors)));
    ModelResult model = new ModelResult(true, false, figures, List.of(), Map.of(), List.of());
    return point(processors).withModels(Map.of("ideal", model), Map.of()).withBestModel("ideal");
  }

  private static String text(Results results) {
    StringWriter out = new StringWriter();
    write(results, out);
    return out.toString();
  }

  private static void write(Results results, StringWriter out) {
    ResultsView.write(
        results,
        Selection.USUAL,
        Page.terminal(new PrintWriter(out), new Screen(StandardCharsets.UTF_8, false)));
  }
}
