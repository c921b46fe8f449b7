package org.contend.hardware.machine.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every agenda must wake the same sleepers at the same times as a plain map does. */
class AgendaTest {
  private static final int SLEEPERS = 40;

  static Stream<Arguments> agendas() {
    return Stream.of(
        Arguments.of(new DelayLine(SLEEPERS, 7), new Constant(7)),
        Arguments.of(new LinkedWheel(SLEEPERS, 64), new DiscreteUniform(1, 5)),
        Arguments.of(new LinkedWheel(SLEEPERS, 64), new DiscreteUniform(1, 200)),
        Arguments.of(
            new LinkedWheel(SLEEPERS, 256),
            Table.of(List.of(1.0, 255.0, 256.0, 5e9), List.of(0.7, 0.1, 0.1, 0.1))),
        Arguments.of(new DenseWheel(SLEEPERS, 64), new DiscreteUniform(1, 5)),
        Arguments.of(new DenseWheel(SLEEPERS, 64), new DiscreteUniform(1, 200)),
        Arguments.of(new TimeHeap(), new Exponential(1)),
        Arguments.of(new TimeHeap(), new DiscreteUniform(1, 3)),
        Arguments.of(new Calendar(7), new Exponential(1)),
        // Most delays end beyond the slots, or all within the same few.
        Arguments.of(new Calendar(0.1), new Exponential(1)),
        Arguments.of(new Calendar(5000), new Exponential(1)),
        // Ties, and delays that end in the last slot and in the one past it.
        Arguments.of(new Calendar(3), new DiscreteUniform(1, 3)),
        Arguments.of(
            new Calendar(4096),
            Table.of(List.of(0.5, 4095.0, 4095.5, 4096.0), List.of(0.4, 0.2, 0.2, 0.2))),
        // Times whose slot numbers outgrow an int, and a long.
        Arguments.of(new Calendar(1), Table.of(List.of(0.25, 3e9), List.of(0.5, 0.5))),
        Arguments.of(new Calendar(1e-13), new Exponential(1)));
  }

  @ParameterizedTest
  @MethodSource("agendas")
  void sleepersWakeWhenTheyAreDue(Agenda agenda, Distribution delays) {
    Random random = new Random(1);
    Map<Integer, Double> due = new HashMap<>();
    double now = 0;
    for (int step = 0; step < 2000; step++) {
      int[] ids =
          IntStream.range(0, SLEEPERS)
              .filter(id -> !due.containsKey(id) && random.nextInt(3) == 0)
              .toArray();
      double[] drawn =
          DoubleStream.generate(() -> delays.sample(random)).limit(ids.length).toArray();
      agenda.schedule(now, ids, drawn, ids.length);
      for (int i = 0; i < ids.length; i++) {
        due.put(ids[i], now + drawn[i]);
      }
      Map<Integer, Double> shown = new HashMap<>();
      agenda.forEach(shown::put);
      assertThat(shown).isEqualTo(due);
      assertThat(agenda.nextDue())
          .isEqualTo(due.values().stream().min(Double::compare).orElse(Agenda.NEVER));

      now =
          random.nextBoolean() || due.isEmpty()
              ? Math.min(now + 1, agenda.nextDue())
              : agenda.nextDue();
      int[] woken = new int[SLEEPERS];
      int count = agenda.wake(now, woken, 0);
      for (int i = 0; i < count; i++) {
        assertThat(due.remove(woken[i])).isEqualTo(now);
      }
      assertThat(due.values()).doesNotContain(now);
    }
  }
}
