package org.contend.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.benchmark.Subject.NotInstalledException;

/**
 * Runs the subjects in turn, round after round, so that a slow spell of the machine meets them all.
 * Interference only ever adds time, so each subject's best round counts.
 */
final class Measurements {
  private final Map<Subject, List<Reading>> readings = new LinkedHashMap<>();
  private final Map<Subject, String> excuses = new HashMap<>();
  private boolean failed;

  static Measurements take(List<Subject> subjects, int rounds) {
    Measurements measurements = new Measurements();
    for (int round = 1; round <= rounds; round++) {
      for (Subject subject : subjects) {
        if ((round == 1 || subject.repeated()) && !measurements.excuses.containsKey(subject)) {
          System.err.println("round " + round + " of " + rounds + ": " + subject.name());
          measurements.run(subject);
        }
      }
    }
    return measurements;
  }

  private void run(Subject subject) {
    List<Reading> taken = readings.computeIfAbsent(subject, key -> new ArrayList<>());
    try {
      taken.add(subject.run().call());
    } catch (NotInstalledException absent) {
      excuses.put(subject, "skipped: " + absent.getMessage());
    } catch (Exception failure) {
      System.err.println(failure);
      excuses.put(subject, "failed");
      taken.clear();
      failed = true;
    }
  }

  /** Whether an installed subject could not finish. */
  boolean failed() {
    return failed;
  }

  List<Subject> subjects() {
    return List.copyOf(readings.keySet());
  }

  List<Reading> of(Subject subject) {
    return readings.getOrDefault(subject, List.of());
  }

  Optional<Reading> best(Subject subject) {
    return of(subject).stream().min(Comparator.comparingDouble(Reading::cost));
  }

  /** Why the subject has no readings. */
  String excuse(Subject subject) {
    return excuses.getOrDefault(subject, "");
  }

  /** Empty where one of the figure's subjects did not run. */
  OptionalDouble value(Figure figure) {
    if (figure.subjects().anyMatch(subject -> of(subject).isEmpty())) {
      return OptionalDouble.empty();
    }
    double baseline = figure.baseline().flatMap(this::best).map(Reading::cost).orElse(1.0);
    return OptionalDouble.of(best(figure.subject()).orElseThrow().cost() / baseline);
  }
}
