package org.contend.scenario.results;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The points of a sweep of any size, filled in any order and from any thread. The first few
 * thousand are held as objects. The rest lie packed in a temporary file, which goes with the list.
 */
public final class PointList extends AbstractList<PointResult> implements RandomAccess {

  private static final long MOST_HELD_TEXT = 64L << 20;

  /** As objects, points take about twice their text, so this leaves most of the heap to others. */
  private static final int HEAP_PER_HELD_TEXT = 32;

  private final List<@Nullable Supplier<PointResult>> places = new ArrayList<>();
  private final ScratchFile scratch = new ScratchFile();
  private final AtomicLong room;

  public PointList() {
    this(Math.min(MOST_HELD_TEXT, Runtime.getRuntime().maxMemory() / HEAP_PER_HELD_TEXT));
  }

  PointList(long heldText) {
    room = new AtomicLong(heldText);
  }

  /** Fills or replaces a place with the packed results, under the given variables. */
  public void put(int index, Map<String, Object> variables, PackedPoint packed) {
    if (room.addAndGet(-packed.textLength()) >= 0) {
      PointResult point = packed.unpack().withVariables(variables);
      fill(index, () -> point);
    } else {
      Supplier<byte[]> saved = scratch.save(packed.bytes());
      fill(index, () -> PackedPoint.ofBytes(saved.get()).unpack().withVariables(variables));
    }
  }

  /** Fills or replaces a place. */
  public void put(int index, PointResult point) {
    put(index, point.variables(), PackedPoint.of(point));
  }

  @Override
  public PointResult get(int index) {
    return place(index).get();
  }

  @Override
  public synchronized int size() {
    return places.size();
  }

  private synchronized Supplier<PointResult> place(int index) {
    return Objects.requireNonNull(places.get(index), "the point has no result yet");
  }

  private synchronized void fill(int index, Supplier<PointResult> point) {
    while (places.size() <= index) {
      places.add(null);
    }
    places.set(index, point);
  }
}
