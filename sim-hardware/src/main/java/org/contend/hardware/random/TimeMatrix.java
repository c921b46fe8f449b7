package org.contend.hardware.random;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.contend.core.distribution.Distribution;
import org.contend.core.system.Multiprocessor;

/**
 * The think, service or latency distribution of each processor group at each memory group,
 * tabulated.
 */
public final class TimeMatrix {
  private final TimeTable[][] tables;
  private final List<TimeTable> distinct;
  private final boolean single;

  private TimeMatrix(Multiprocessor system, BiFunction<Integer, Integer, Distribution> times) {
    Map<Distribution, TimeTable> known = new LinkedHashMap<>();
    tables = new TimeTable[system.processorGroups().size()][system.memoryGroups().size()];
    for (int row = 0; row < tables.length; row++) {
      for (int column = 0; column < tables[row].length; column++) {
        tables[row][column] = known.computeIfAbsent(times.apply(row, column), TimeTable::new);
      }
    }
    distinct = List.copyOf(known.values());
    single = distinct.size() == 1;
  }

  /** The system's think times. */
  public static TimeMatrix ofThink(Multiprocessor system) {
    return new TimeMatrix(system, system::think);
  }

  /** The system's service times. */
  public static TimeMatrix ofService(Multiprocessor system) {
    return new TimeMatrix(system, system::service);
  }

  /** The system's latencies. */
  public static TimeMatrix ofLatency(Multiprocessor system) {
    return new TimeMatrix(system, system::latency);
  }

  public TimeTable at(int processorGroup, int memoryGroup) {
    return tables[processorGroup][memoryGroup];
  }

  public List<TimeTable> distinct() {
    return distinct;
  }

  /** Whether one distribution holds everywhere. */
  public boolean isSingle() {
    return single;
  }

  /** Whether every table's mean and variance are known to be those of its draws. */
  public boolean hasKnownMoments() {
    return distinct.stream().allMatch(TimeTable::hasKnownMoments);
  }

  /** The time, where it is the same everywhere and always. */
  public OptionalDouble constant() {
    return single && at(0, 0).isConstant()
        ? OptionalDouble.of(at(0, 0).mean())
        : OptionalDouble.empty();
  }
}
