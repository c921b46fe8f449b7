package org.contend.scenario.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.core.metric.Metric;
import org.junit.jupiter.api.Test;

class RecordBindingTest {
  private static final RecordBinding BINDING =
      new RecordBinding(Outer.class, null, type -> new RecordLayout());

  public record Inner(String fileName, Metric metric) {}

  public record Outer(long requests, double meanGap, Optional<String> note, List<Inner> files) {}

  @Test
  void aRecordNeedsNoLayout() {
    Outer value =
        new Outer(3, 1 / 3.0, Optional.empty(), List.of(new Inner("a", Metric.QUEUE_LENGTH)));

    Map<Object, Object> tree = BINDING.toTree(value);

    assertThat(tree)
        .hasToString(
            "{requests=3, mean_gap=0.3333333333, files=[{file_name=a, metric=queue_length}]}");
    assertThat(BINDING.fromTree(tree))
        .isEqualTo(new Outer(3, 0.3333333333, Optional.empty(), value.files()));
  }

  @Test
  void filesFromOtherVersionsOpen() {
    assertThat(BINDING.fromTree(Map.of("requests", 3L, "mean_gap", 2L, "later", true)))
        .isEqualTo(new Outer(3, 2, Optional.empty(), List.of()));
  }

  @Test
  void aMissingOrWrongValueIsRefused() {
    assertThatThrownBy(() -> BINDING.fromTree(Map.of("requests", 3L)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("mean_gap is missing");
    assertThatThrownBy(() -> BINDING.fromTree(Map.of("requests", 3L, "mean_gap", "x")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("expected a number");
  }
}
