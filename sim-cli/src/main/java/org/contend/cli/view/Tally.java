package org.contend.cli.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.contend.cli.text.Numbers;
import org.contend.scenario.results.PointResult;

/** Remarks from many points, with those that differ only in their numbers counted as one. */
final class Tally {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,e+-]*");
  private static final int MOST_KINDS = 20;

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private int others;

  private record Entry(String remark, Map<String, Object> firstPlace, int count) {}

  void add(String remark, PointResult point) {
    // One point's remarks are all kept: they may differ in a number alone, as for two groups.
    String kind = NUMBER.matcher(remark).replaceAll("#");
    Entry known = entries.get(kind);
    if (known != null
        && known.firstPlace() == point.variables()
        && !known.remark().equals(remark)) {
      entries.putIfAbsent(remark, new Entry(remark, point.variables(), 1));
    } else if (known != null) {
      entries.put(kind, new Entry(known.remark(), known.firstPlace(), known.count() + 1));
    } else if (entries.size() < MOST_KINDS) {
      entries.put(kind, new Entry(remark, point.variables(), 1));
    } else {
      others++;
    }
  }

  /** Each remark as first made, with where that was if there are several points. */
  List<String> lines(int points) {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries.values()) {
      lines.add(entry.remark() + (points == 1 ? "" : " (" + where(entry, points) + ")"));
    }
    if (others > 0) {
      lines.add(Numbers.count(others) + " more: --format json has them all");
    }
    return lines;
  }

  private static String where(Entry entry, int points) {
    int more = Math.min(entry.count(), points) - 1;
    return "at "
        + Values.place(entry.firstPlace())
        + (more == 0 ? "" : ", and alike at " + Numbers.count(more, "other point"));
  }
}
