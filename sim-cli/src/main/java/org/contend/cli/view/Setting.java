package org.contend.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.contend.cli.text.Numbers;
import org.contend.cli.text.Page;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.system.Timing;

/**
 * What the resolved scenario says about some results. It needs no file and no plug-in, so stored
 * results can be shown anywhere.
 *
 * @param scenario the resolved tree
 * @param variables the values to put in; any other variable stays a name
 */
public record Setting(Map<String, Object> scenario, Map<String, Object> variables) {
  /** Describes the system: in a line or, with several groups, in a line for each. */
  public void writeSystem(Page page) {
    List<String> parts = new ArrayList<>(groups("processors", this::processors));
    parts.addAll(groups("memories", this::modules));
    boolean grouped = parts.size() > 2;
    StringJoiner line = new StringJoiner(", ").add(interconnect());
    if (isClocked()) {
      get("resubmission").ifPresent(policy -> line.add(text(policy) + " resubmission"));
    } else {
      line.add("no clock");
    }
    if (usesAddresses()) {
      get("mapping").ifPresent(mapping -> line.add("mapping " + text(mapping)));
    }
    parts.add(line.toString());
    if (grouped) {
      page.items(parts);
    } else {
      page.paragraph(String.join(", ", parts));
    }
  }

  /** The metric's unit; empty for a share, a ratio or an index. */
  String unit(Metric metric) {
    if (List.of("share", "ratio", "index").contains(metric.unit())) {
      return "";
    }
    return isClocked() ? metric.unit() : metric.unit().replace("cycle", "time unit");
  }

  /** The metric's name, with its unit if it has one. */
  String title(Metric metric) {
    return metric.label() + (unit(metric).isEmpty() ? "" : " (" + unit(metric) + ")");
  }

  /** What the sign ± means. */
  String interval() {
    Object level = get("run", "confidence").orElse(RunSettings.defaults().confidence());
    String shown = level instanceof Double share ? Numbers.percent(share) : text(level);
    return shown + " confidence interval";
  }

  /** The metrics on which the scenario asks for a precision. */
  List<Metric> preciseMetrics() {
    return Arrays.stream(Metric.values())
        .filter(metric -> get("run", "precision", metric.label()).isPresent())
        .toList();
  }

  /** The baseline of the paired differences, such as {@code policy = same-module}. */
  Optional<String> baseline() {
    return get("compare", "variable")
        .flatMap(name -> get("compare", "baseline").map(value -> name + " = " + text(value)));
  }

  private boolean isClocked() {
    return !get("timing").equals(Optional.of(Timing.ASYNCHRONOUS.label()));
  }

  private boolean usesAddresses() {
    return groupsOf("processors").stream()
        .flatMap(group -> find(group, "access", "type").stream())
        .anyMatch(type -> type.equals("stride") || type.equals("trace"));
  }

  private List<String> groups(String key, Function<Object, String> describe) {
    List<?> groups = groupsOf(key);
    List<String> lines = new ArrayList<>();
    for (Object group : groups) {
      String name = groups.size() > 1 ? find(group, "name").map(n -> n + ": ").orElse("") : "";
      lines.add(name + describe.apply(resolve(group)));
    }
    return lines;
  }

  private List<?> groupsOf(String key) {
    return get(key)
        .map(value -> value instanceof List<?> list ? list : List.of(value))
        .orElse(List.of());
  }

  private String processors(Object group) {
    StringJoiner traits = new StringJoiner(", ", " (", ")").setEmptyValue("");
    find(group, "think").ifPresent(think -> traits.add("think " + time(think, 0)));
    find(group, "access").ifPresent(access -> traits.add(access(access)));
    find(group, "fork")
        .filter(fork -> !fork.equals(1L))
        .ifPresent(k -> traits.add("fork " + text(k)));
    find(group, "service").ifPresent(service -> traits.add("service " + time(service, 1)));
    return counted(group, "processor", "processors") + traits;
  }

  /** A distribution, without a shift that goes without saying. */
  private String time(Object distribution, int usualMin) {
    return text(distribution).replaceAll(" min=" + usualMin + "(?=$|[,\\]])", "");
  }

  private String access(Object access) {
    return find(access, "files")
        .map(files -> files instanceof List<?> list ? list : List.of(files))
        .map(
            files ->
                files.size() == 1 ? "trace " + fileName(files.get(0)) : files.size() + " traces")
        .orElseGet(() -> text(access));
  }

  private String fileName(Object path) {
    return text(path).replaceFirst(".*[/\\\\]", "");
  }

  private String modules(Object group) {
    StringJoiner traits = new StringJoiner(", ", " (", ")").setEmptyValue("");
    find(group, "service").ifPresent(service -> traits.add("service " + time(service, 1)));
    find(group, "arbiter").ifPresent(arbiter -> traits.add(text(arbiter)));
    return counted(group, "module", "modules") + traits;
  }

  private String interconnect() {
    Object interconnect = get("interconnect").orElse("crossbar");
    if (find(interconnect, "count").isEmpty()) {
      return text(interconnect);
    }
    String arbiter = find(interconnect, "arbiter").map(name -> " (" + text(name) + ")").orElse("");
    return counted(interconnect, "bus", "buses") + arbiter;
  }

  private String counted(Object group, String one, String many) {
    Object count = find(group, "count").orElse(group);
    String number = count instanceof Long whole ? Numbers.count(whole) : text(count);
    return number + " " + (number.equals("1") ? one : many);
  }

  private Optional<Object> get(String... path) {
    return find(scenario, path);
  }

  private Optional<Object> find(Object root, String... path) {
    Object node = resolve(root);
    for (String key : path) {
      Object child = node instanceof Map<?, ?> map ? map.get(key) : null;
      if (child == null) {
        return Optional.empty();
      }
      node = resolve(child);
    }
    return Optional.of(node);
  }

  private Object resolve(Object node) {
    return node instanceof String text && text.startsWith("$")
        ? variables.getOrDefault(text.substring(1), node)
        : node;
  }

  private String text(Object node) {
    return Values.text(resolve(node));
  }
}
