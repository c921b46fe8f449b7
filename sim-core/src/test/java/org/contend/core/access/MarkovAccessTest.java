package org.contend.core.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkovAccessTest {
  @Test
  void aPeriodicChainHasItsStationaryShares() {
    MarkovAccess chain =
        new MarkovAccess(
            List.of(List.of(0.0, 1.0, 0.0), List.of(0.25, 0.0, 0.75), List.of(0.0, 1.0, 0.0)));

    assertThat(chain.stationary()).containsExactly(new double[] {0.125, 0.5, 0.375}, within(1e-15));
  }

  @Test
  void aReducibleChainIsRefusedInEitherDirection() {
    assertThatThrownBy(() -> new MarkovAccess(List.of(List.of(1.0, 0.0), List.of(0.5, 0.5))))
        .hasMessageContaining("group 1 is never reached from group 0");
    assertThatThrownBy(() -> new MarkovAccess(List.of(List.of(0.5, 0.5), List.of(0.0, 1.0))))
        .hasMessageContaining("group 0 is never reached from group 1");
  }
}
