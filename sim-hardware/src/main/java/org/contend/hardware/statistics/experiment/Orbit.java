package org.contend.hardware.statistics.experiment;

import java.util.Optional;
import org.contend.core.part.Limits;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;

/**
 * The course of a machine that has come back to an earlier state without a random draw, and so
 * repeats for ever.
 *
 * @param found when the repetition was seen
 * @param period the time after which it repeats
 * @param requests how many were granted up to then
 * @param course a hash of when each of them was issued and granted, and where, but not by whom
 * @param hadTies whether an arbiter broke a tie on the way
 */
record Orbit(double found, double period, long requests, long course, boolean hadTies) {
  /**
   * Ties that still occur after so many requests, beyond a few for each pair of processors, are
   * taken to go on.
   */
  private static final long REQUESTS_WITH_TIES = 1 << 15;

  /**
   * Runs a fresh engine that draws only on ties until its state repeats, by Brent's (1980) method:
   * each state is compared with a mark that moves on after 1, 2, 4, … looks.
   */
  static Optional<Orbit> find(Engine engine, Streams streams, double budget) {
    CopyLayout layout = engine.machine().layout();
    long open = layout.requests();
    Course course = new Course(engine.machine().history());
    engine.observe(course);
    long noDraws = draws(streams);
    long drawsAtMark = noDraws;
    StateVector mark = new StateVector();
    double markedAt = 0;
    for (long look = 1; engine.grants() < budget; look++) {
      if (engine.runUntil(Limits.CYCLES, engine.grants() + layout.requests())
          || layout.requests() > Meeting.ENDLESS_BACKLOG * open) {
        break;
      }
      StateVector state = engine.machine().state(engine.time());
      boolean tied = draws(streams) != drawsAtMark;
      if (!tied && state.matches(mark)) {
        return Optional.of(
            new Orbit(
                engine.time(),
                engine.time() - markedAt,
                engine.grants(),
                course.hash,
                drawsAtMark != noDraws));
      }
      if (tied && engine.grants() > REQUESTS_WITH_TIES + 4 * open * open) {
        break;
      }
      if (Long.bitCount(look) == 1) {
        mark = state;
        markedAt = engine.time();
        drawsAtMark = draws(streams);
      }
    }
    return Optional.empty();
  }

  private static long draws(Streams streams) {
    return streams.of(Purpose.MODULE_ARBITRATION).fingerprint()
        ^ streams.of(Purpose.FABRIC_ARBITRATION).fingerprint();
  }

  private static final class Course implements EngineObserver {
    private final RequestHistory history;
    private long hash;

    Course(RequestHistory history) {
      this.history = history;
    }

    @Override
    public void granted(double now, Batch grants, double[] services) {
      for (int i = 0; i < grants.size; i++) {
        long place = Streams.mix(Double.doubleToLongBits(now)) + grants.places[i];
        hash +=
            Streams.mix(
                Streams.mix(place) + Double.doubleToLongBits(history.issued[grants.items[i]]));
      }
    }
  }
}
