package org.contend.scenario.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsJsonTest {

  @TempDir Path folder;

  @Test
  void laysOutAPointAsTheContractShows() throws IOException {
    ModelResult model =
        new ModelResult(
            false,
            false,
            Figures.of(Map.of(Metric.THROUGHPUT, Prediction.against(2.5, 3))),
            List.of(),
            Map.of(),
            List.of());
    PointResult point =
        PointResult.of(Map.of("N", 4.0)).withModels(Map.of("strecker", model), Map.of());

    assertThat(text(Results.of("0.1.0", Map.of("p", 1 / 3.0), List.of(point))))
        .isEqualTo(
            """
            {
              "format": 1,
              "version": "0.1.0",
              "scenario": {"p": 0.3333333333333333},
              "points": [
                {
                  "variables": {"N": 4},
                  "models": {
                    "strecker": {
                      "exact": false,
                      "metrics": {
                        "throughput": {"value": 2.5, "error_percent": -16.66666667}
                      }
                    }
                  },
                  "skipped": {}
                }
              ]
            }
            """);
  }

  @Test
  void whatIsReadWritesTheSameBytes() throws IOException {
    Results sample = Samples.results("Größe <b>");
    String written = text(sample.withChoice(Map.of("N", 4)));

    Results read = read(written);

    assertThat(text(read))
        .isEqualTo(written)
        .contains("12345678901234")
        .doesNotContain("samples", "Infinity");
    assertThat(written).isASCII();
    assertThat(read.name()).isEqualTo("Größe <b>");
    assertThat(read.choice()).contains(Map.of("N", 4L));
    assertThat(read.points().get(0).simulated(Metric.THROUGHPUT))
        .contains(new Estimate(1.333333333, 0.002));
    assertThat(read.points().get(0).simulated(Metric.WAIT_MAX))
        .contains(Estimate.withoutInterval(3));
  }

  @Test
  void packingKeepsTheSamplesToTheLastBit() {
    PointResult unpacked = PackedPoint.of(Samples.point(4)).unpack();

    assertThat(unpacked.simulation().orElseThrow().samples())
        .containsEntry(Metric.THROUGHPUT, List.of(1 / 3.0, 2 / 3.0));
    assertThat(PackedPoint.of(unpacked).unpack()).isEqualTo(unpacked);
  }

  @Test
  void aListBeyondItsRoomGivesTheSamePoints() {
    PointList held = new PointList(Long.MAX_VALUE);
    PointList spilled = new PointList(5000);
    for (int index : new int[] {3, 0, 4, 1, 2, 3}) {
      held.put(index, Samples.point(index + 1));
      spilled.put(index, Samples.point(index + 1));
    }

    assertThat(spilled).hasSize(5).isEqualTo(held);
    assertThat(spilled.get(2)).isNotSameAs(spilled.get(2));
  }

  @Test
  void anErrorAgainstZeroIsAbsentAndLastBitsAreNoError() {
    assertThat(Prediction.against(0.5, 0).errorPercent()).isEmpty();
    assertThat(Prediction.against(0, 0).errorPercent()).isEmpty();
    assertThat(Prediction.against(0.1 + 0.2, 0.3).errorPercent()).hasValue(0);
  }

  @Test
  void roundingMatchesDecimalArithmeticAndIsIdempotent() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextDouble(-1, 1) * StrictMath.pow(10, random.nextInt(-30, 10));
      double rounded = SignificantDigits.round(value);

      assertThat(rounded)
          .isEqualTo(Double.parseDouble(new BigDecimal(value, new MathContext(10)).toString()));
      assertThat(SignificantDigits.round(rounded)).isEqualTo(rounded);
    }
    assertThat(SignificantDigits.round(123_456_789_012_345d)).isEqualTo(123_456_789_012_345d);
  }

  @Test
  void everyTruncationIsRefusedCleanly() throws IOException {
    String whole = text(Samples.results("cut")).strip();
    for (int length = 0; length < whole.length(); length += 97) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aLaterFormatIsRefusedButALaterKeyIsNot() throws IOException {
    String text = text(Samples.results("later"));

    assertThatThrownBy(() -> read(text.replace("\"format\": 1", "\"format\": 2")))
        .hasMessageContaining("later version");
    assertThat(
            read(text.replace("\"wait_max\"", "\"energy\""))
                .points()
                .get(0)
                .simulated(Metric.THROUGHPUT))
        .isPresent();
  }

  private Results read(String text) throws IOException {
    return ResultsJson.read(Files.writeString(folder.resolve("results.json"), text));
  }

  private static String text(Results results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsJson.write(results, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
