package org.contend.core.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MappingTest {
  @Test
  void interleaveDealsWordsToTheModulesInTurn() {
    assertThat(
            LongStream.of(0, 3, 4, 20, 24)
                .mapToInt(address -> new Mapping.Interleave(4).module(address, 6)))
        .containsExactly(0, 0, 1, 5, 0);
  }

  @Test
  void xorFoldsTheFieldsOfTheWord() {
    assertThat(new Mapping.Xor(4).module(0x1a3 * 4, 16)).isEqualTo(0x1 ^ 0xa ^ 0x3);
    assertThat(new Mapping.Xor(1).module(987, 10)).isEqualTo((9 + 8 + 7) % 10);
    assertThat(new Mapping.Xor(1).module(987, 1)).isZero();
  }

  @Test
  void blocksWrapAround() {
    assertThat(new Mapping.Block(1000).module(4999, 3)).isEqualTo(1);
  }

  @Test
  void addressesAreUnsigned() {
    // 2⁶⁴ − 1 is 18446744073709551615.
    assertThat(new Mapping.Interleave(1).module(-1, 10)).isEqualTo(5);
    assertThat(new Mapping.Block(10).module(-1, 10)).isEqualTo(1);
    assertThat(new Mapping.Xor(1).module(-1, 10)).isEqualTo(7);
  }
}
