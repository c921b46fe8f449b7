package org.contend.scenario.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.scenario.results.PackedPoint;
import org.contend.scenario.results.PointResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointLogTest {

  private static final List<String> KEYS = List.of("a", "b", "c");

  @TempDir Path folder;
  private Path file;
  private final List<Long> ends = new ArrayList<>();

  @BeforeEach
  void keepThreePoints() throws IOException {
    file = folder.resolve("log");
    try (PointLog log = new PointLog(file)) {
      for (String key : KEYS) {
        log.keep(key, point(key));
        ends.add(Files.size(file));
      }
    }
  }

  @Test
  void aCutAtAnyByteKeepsExactlyTheWholePointsAndTakesMore() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int length = (int) (long) ends.get(1) - 3; length <= whole.length; length++) {
      long cut = length;
      Files.write(file, Arrays.copyOf(whole, length));
      try (PointLog log = new PointLog(file)) {
        log.keep("d", point("d"));
      }

      List<String> expected =
          new ArrayList<>(KEYS.subList(0, (int) ends.stream().filter(end -> end <= cut).count()));
      expected.add("d");
      assertThat(found()).isEqualTo(expected);
    }
  }

  @Test
  void aFlippedBitLosesThatPointAlone() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[(int) (ends.get(1) - 20)] ^= 1;
    Files.write(file, bytes);

    assertThat(found()).containsExactly("a", "c");
  }

  @Test
  void zerosThatAPowerCutLeavesAreDropped() throws IOException {
    Files.write(file, new byte[4096], StandardOpenOption.APPEND);

    assertThat(found()).isEqualTo(KEYS);
    assertThat(Files.size(file)).isEqualTo(ends.get(2));
  }

  private List<String> found() throws IOException {
    try (PointLog log = new PointLog(file)) {
      return Stream.of("a", "b", "c", "d")
          .flatMap(key -> log.find(key).stream())
          .map(packed -> packed.unpack().error().orElseThrow())
          .toList();
    }
  }

  private static PackedPoint point(String mark) {
    return PackedPoint.of(PointResult.of(Map.of()).withError(mark));
  }
}
