package org.contend.core.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class IntervalsTest {
  @Test
  void pairingCancelsTheNoiseThatTheSamplesShare() {
    Estimate difference =
        Intervals.pairedDifference(List.of(11.0, 22.0, 33.0), List.of(10.0, 20.0, 30.0), 0.95);

    assertThat(difference.mean()).isEqualTo(2);
    assertThat(difference.halfWidth()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-5));
  }

  @Test
  void samplesWithoutAPartnerAddTheirOwnNoise() {
    Estimate difference =
        Intervals.pairedDifference(List.of(1.0, 1.0, 0.0, 2.0), List.of(0.0, 0.0), 0.95);

    assertThat(difference.mean()).isEqualTo(1);
    assertThat(difference.halfWidth()).isCloseTo(12.706205 * Math.sqrt(2.0 / 12), within(1e-5));
  }
}
