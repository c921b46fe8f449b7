package org.contend.core.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.core.trace.TraceSample.Line;

/** Finds a trace's format by reading it in each one, until only one is left. */
final class FormatDetection {
  /** Most files are settled by their sample; din and ramulator-cpu may need a long look. */
  private static final long LONG_LOOK = 1_000_000;

  /** A line that says nothing of which number is the address, or of its radix. */
  private static final Pattern BARE_NUMBERS = Pattern.compile("\\d+ [A-Za-z_]+ (0|[1-9]\\d*)");

  private final Path path;
  private final TraceSample sample;
  private final List<String> plainLines;

  /**
   * How far a format gets in the sample.
   *
   * @param usual the leading lines that its real writers could have written
   * @param fault at the first line that it cannot read at all
   */
  private record Trial(
      TraceLayout layout, int usual, Optional<TraceException> fault, Set<Long> addresses) {
    /** Whether the addresses seem to be decimal numbers: many without a letter, or a numbering. */
    boolean misreadsDecimals() {
      List<String> digits = addresses.stream().map(Long::toHexString).toList();
      if (digits.size() < 2 || !digits.stream().allMatch(text -> text.matches("\\d+"))) {
        return false;
      }
      return digits.size() >= TraceSample.TELLING_ADDRESSES
          || digits.stream().allMatch(text -> Long.parseLong(text) <= digits.size());
    }
  }

  private FormatDetection(TraceSample sample) {
    this.path = sample.path();
    this.sample = sample;
    this.plainLines = sample.lines().stream().map(Line::plain).toList();
  }

  static TraceLayout detect(Path path) {
    if (ChampSimReader.recognises(TraceBytes.head(path))) {
      return TraceLayout.fixed(TraceFormat.CHAMPSIM);
    }
    TraceSample sample = TraceSample.of(path, "").requireText();
    return new FormatDetection(sample).layout();
  }

  /** Adds to the refusal of a file in the format given that it looks like another. */
  static TraceException withAdvice(Path path, TraceFormat given, TraceException refusal) {
    try {
      TraceLayout found = detect(path);
      String advice =
          found.format() == given ? "" : "; the file looks like format: " + found.name();
      return new TraceException(path, refusal.line(), refusal.problem() + advice);
    } catch (TraceException undetected) {
      return TraceSample.of(path, "").isBinary() ? undetected : refusal;
    }
  }

  private TraceLayout layout() {
    List<Trial> trials =
        Stream.of(TraceFormat.values())
            .filter(format -> format.syntax().isPresent() && suitsName(format))
            .map(this::trial)
            .toList();
    List<Trial> fitting = trials.stream().filter(t -> t.usual() == plainLines.size()).toList();
    if (fitting.isEmpty() && ColumnLayouts.hasHeader(sample)) {
      return ColumnLayouts.of(sample, TraceColumns.FROM_HEADER);
    }
    if (fitting.isEmpty()) {
      throw refusal(Collections.max(trials, Comparator.comparingInt(Trial::usual)));
    }
    return choose(fitting.size() > 1 ? afterLongLook(fitting) : fitting);
  }

  private TraceLayout choose(List<Trial> fitting) {
    List<Trial> likely = fitting.stream().filter(trial -> !trial.misreadsDecimals()).toList();
    List<Trial> left = likely.isEmpty() ? fitting : likely;
    boolean open =
        plainLines.stream().allMatch(BARE_NUMBERS.asMatchPredicate())
            || left.stream().allMatch(this::mayBeDecimal);
    Optional<TraceColumns> described = open ? ColumnGuess.of(sample) : Optional.empty();
    if (likely.isEmpty() && described.isPresent()) {
      throw unknown();
    }
    List<String> names = new ArrayList<>(left.stream().map(t -> t.layout().name()).toList());
    described.ifPresent(guess -> names.add(guess.toString()));
    TraceLayout first = left.get(0).layout();
    if (names.size() == 1) {
      return first;
    }
    if (left.stream().filter(trial -> trial.layout().format().isEstablished()).count() == 1) {
      return first.warning(
          "it was read as %s, but its lines also fit %s; set format to say which"
              .formatted(first.name(), String.join(" and ", names.subList(1, names.size()))));
    }
    Line line = sample.lines().get(0);
    throw new TraceException(
        path,
        "the format is ambiguous: lines such as %s fit %s, which read them differently; set format to one of them"
            .formatted(TraceException.quote(line.text()), String.join(" and ", names)));
  }

  /** Whether plain columns were read as hexadecimal, though they have no letter, 0x or padding. */
  private boolean mayBeDecimal(Trial trial) {
    List<String> digits = trial.addresses().stream().map(Long::toHexString).toList();
    return trial.layout().syntax().orElseThrow() instanceof ColumnSyntax
        && digits.stream().allMatch(text -> text.matches("\\d+"))
        && digits.stream().anyMatch(text -> text.length() > 1)
        && plainLines.stream()
            .flatMap(line -> Stream.of(line.split(" ")))
            .collect(Collectors.toSet())
            .containsAll(digits);
  }

  private boolean suitsName(TraceFormat format) {
    return switch (format) {
      case DRAMSYS -> !TraceLayout.hasRelativeName(path);
      case DRAMSYS_RELATIVE -> !path.toString().matches("(?is).*\\.stl(\\.gz|\\.xz)?");
      default -> true;
    };
  }

  private Trial trial(TraceFormat format) {
    TraceLayout layout = TraceLayout.fixed(format);
    Set<Long> addresses = new HashSet<>();
    TraceRecord record = new TraceRecord();
    int read = 0;
    Optional<TraceException> fault = Optional.empty();
    try (TraceRecord.Reader reader = layout.open(path, sample.bytes())) {
      for (; reader.read(record); read++) {
        if (record.requests > 0) {
          addresses.add(record.address(0));
        }
      }
    } catch (TraceException e) {
      fault = Optional.of(e);
    }
    long usual =
        read == 0
            ? 0
            : plainLines.stream()
                .limit(read)
                .takeWhile(Pattern.compile(format.usualLine(), Pattern.DOTALL).asMatchPredicate())
                .count();
    return new Trial(layout, (int) usual, usual == read ? fault : Optional.empty(), addresses);
  }

  /** Those that read on without fault. If none does, the one that gets furthest was meant. */
  private List<Trial> afterLongLook(List<Trial> fitting) {
    List<Trial> left = new ArrayList<>();
    List<TraceException> faults = new ArrayList<>();
    for (Trial trial : fitting) {
      try (TraceRecord.Reader reader = trial.layout().open(path)) {
        TraceRecord record = new TraceRecord();
        long lines = 0;
        while (lines < LONG_LOOK && reader.read(record)) {
          lines++;
        }
        left.add(trial);
      } catch (TraceException fault) {
        faults.add(fault);
      }
    }
    if (left.isEmpty()) {
      throw Collections.max(faults, Comparator.comparingLong(TraceException::line));
    }
    return left;
  }

  /** Blames the line at which the best format fails, unless one line is all that speaks for it. */
  private TraceException refusal(Trial best) {
    if (best.usual() == 0 || (best.usual() == 1 && best.fault().isEmpty())) {
      return unknown();
    }
    Line line = sample.lines().get(best.usual());
    String unusual =
        "%s is unusual in %s, which the lines before it fit; set format: %2$s if that is right, or else%s"
            .formatted(
                TraceException.quote(line.text()),
                best.layout().name(),
                ColumnGuess.advice(sample).substring(1));
    return new TraceException(
        path, line.number(), best.fault().map(TraceException::problem).orElse(unusual));
  }

  private TraceException unknown() {
    Line line = sample.lines().get(0);
    return new TraceException(
        path,
        line.number(),
        "cannot tell the format of "
            + TraceException.quote(line.text())
            + ColumnGuess.advice(sample));
  }
}
