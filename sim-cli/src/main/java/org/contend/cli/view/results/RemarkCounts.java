package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.contend.cli.format.Numbers;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.results.PointResult;

/** Remarks from many points, with those that differ only in their numbers counted as one. */
final class RemarkCounts {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,e+-]*");
  private static final int MOST_KINDS = 20;

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private Map<String, Object> place = Map.of();
  private int points;
  private int others;

  private static final class Entry {
    private final String remark;
    private final Map<String, Object> firstPlace;
    private final Set<String> subjects = new LinkedHashSet<>();
    private boolean varies;
    private int count;
    private int lastPoint = -1;

    Entry(String remark, Map<String, Object> firstPlace) {
      this.remark = remark;
      this.firstPlace = firstPlace;
    }
  }

  /** Moves on to a point, which the following remarks belong to. */
  void next(PointResult point) {
    place = point.variables();
    points++;
  }

  void add(String remark) {
    add("", remark);
  }

  /** Adds a remark about something, such as a model. */
  void add(String subject, String remark) {
    String kind = NUMBER.matcher(remark).replaceAll("#");
    Entry alike = entries.get(kind);
    // The first point's remarks are all kept: two may differ in a number alone, as for two groups.
    String key = points == 1 && alike != null && !alike.remark.equals(remark) ? remark : kind;
    if (entries.size() >= MOST_KINDS && !entries.containsKey(key)) {
      others++;
      return;
    }
    Entry entry = entries.computeIfAbsent(key, unused -> new Entry(remark, place));
    entry.subjects.add(subject);
    entry.varies |= !entry.remark.equals(remark);
    entry.count += entry.lastPoint == points ? 0 : 1;
    entry.lastPoint = points;
  }

  /** The remarks about these subjects, each as first made, and where unless that was everywhere. */
  List<String> lines(Predicate<String> subjects) {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries.values()) {
      List<String> about = entry.subjects.stream().filter(subjects).toList();
      if (!about.isEmpty()) {
        String label = String.join(", ", about);
        lines.add((label.isEmpty() ? "" : label + ": ") + placed(entry));
      }
    }
    if (others > 0) {
      lines.add(Numbers.count(others) + " more: --format json has them all.");
    }
    return lines;
  }

  private String placed(Entry entry) {
    if (points == 1 || (entry.count == points && !entry.varies)) {
      return entry.remark;
    }
    String stem = entry.remark.replaceFirst("\\.$", "");
    String more = entry.count == 1 ? "" : " and " + Numbers.count(entry.count - 1, "other point");
    return stem
        + " (at "
        + ValueText.place(entry.firstPlace)
        + more
        + ")"
        + entry.remark.substring(stem.length());
  }
}
