package org.contend.benchmark;

import java.util.Optional;
import java.util.stream.Stream;

/** A line of the report: a subject's cost, or its ratio to a baseline's, and perhaps a target. */
record Figure(Subject subject, Optional<Subject> baseline, Optional<Target> target) {
  static Figure of(Subject subject) {
    return new Figure(subject, Optional.empty(), Optional.empty());
  }

  static Figure ratio(Subject subject, Subject baseline) {
    return new Figure(subject, Optional.of(baseline), Optional.empty());
  }

  Figure atMost(double bound) {
    return new Figure(subject, baseline, Optional.of(Target.atMost(bound)));
  }

  Figure atLeast(double bound) {
    return new Figure(subject, baseline, Optional.of(Target.atLeast(bound)));
  }

  Stream<Subject> subjects() {
    return Stream.concat(Stream.of(subject), baseline.stream());
  }

  String label() {
    return subject.name()
        + baseline.map(other -> " / " + other.name()).orElse(", " + subject.unit());
  }
}
