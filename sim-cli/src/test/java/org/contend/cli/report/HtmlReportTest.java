package org.contend.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.cli.report.Reports.BRIEFLY;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class HtmlReportTest {
  private static final String SWEEP = "sweep: {N: [2, 4]}\nprocessors: $N\nmemories: 4" + BRIEFLY;

  @Test
  void storedResultsGiveTheSamePageAsFreshOnes(@TempDir Path folder) throws IOException {
    Results fresh = Reports.simulated(SWEEP);
    Path file = folder.resolve("results.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      ResultsJson.write(fresh, out);
    }

    assertThat(Reports.page(ResultsJson.read(file))).isEqualTo(Reports.page(fresh));
  }

  @Test
  void namesAreNeitherMarkupNorPlaceholders() {
    String name = "</title></script><!-- <b> &amp; {{data}} $1";
    Results results =
        Reports.solved(
            "name: '%s'\ndescription: '%s'\nprocessors: 2\nmemories: 2".formatted(name, name));

    assertThat(Reports.page(results).lines())
        .contains("    <title>&lt;/title>&lt;/script>&lt;!-- &lt;b> &amp;amp; {{data}} $1</title>")
        .noneMatch(line -> line.contains("<!-- <b>"));
    assertThat(Reports.data(results).at("/about/description").asString()).isEqualTo(name);
  }

  @Test
  void aHugeSweepIsThinnedButEveryFailureIsCounted() {
    Results results =
        Results.of(
            "0", Map.of(), lazily(100_000, index -> point(index).withError("fault " + index % 2)));

    JsonNode data = Reports.data(results);

    assertThat(data.at("/about/pointCount").asInt()).isEqualTo(100_000);
    assertThat(data.get("points").size()).isBetween(5_000, KeptPoints.MOST_SHOWN);
    assertThat(data.at("/remarks/failedPoints").asInt()).isEqualTo(100_000);
    assertThat(data.at("/remarks/listed").findValues("count"))
        .extracting(JsonNode::asInt)
        .containsExactly(50_000, 50_000);
  }

  @Test
  void aShownPointKeepsItsFailurePastTheLimitOnRemarks() {
    int count = Remarks.MOST_OF_A_KIND + 10;
    Results results =
        Results.of("0", Map.of(), lazily(count, index -> point(index).withError("fault " + index)));

    JsonNode data = Reports.data(results);

    int remark = data.get("points").get(count - 1).at("/remarks/0").asInt();
    assertThat(data.at("/remarks/listed/" + remark + "/text").asString())
        .isEqualTo("fault " + (count - 1));
    assertThat(data.at("/remarks/unlisted").asInt()).isZero();
  }

  @Test
  void aFullDiskIsAnIoException() {
    Results results = Results.of("0", Map.of(), lazily(2_000, HtmlReportTest::point));
    OutputStream fillsWithinTheData =
        new OutputStream() {
          private int room = 40_000;

          @Override
          public void write(int octet) throws IOException {
            if (--room < 0) {
              throw new IOException("No space left on device");
            }
          }
        };

    assertThatThrownBy(() -> HtmlReport.write(results, Path.of(""), fillsWithinTheData))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left on device");
  }

  private static PointResult point(int index) {
    return PointResult.of(Map.of("N", (long) index));
  }

  private static List<PointResult> lazily(int count, IntFunction<PointResult> point) {
    return new AbstractList<>() {
      @Override
      public PointResult get(int index) {
        return point.apply(index);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
