package org.contend.hardware.statistics.measure;

import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.QueueLengths;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.Generator;

/**
 * Runs an engine through a window, and on the way looks at every queue at random moments. That
 * estimates the queue-length distribution without bias, and at no cost per request.
 */
public final class QueueSampler {
  private static final int FEWEST_LOOKS = 4;
  private static final int MOST_LOOKS = 1024;

  /** Looking at a module costs about as much as a request, so this keeps the cost near 1%. */
  private static final int REQUESTS_PER_MODULE_SEEN = 64;

  /** Looks at so many modules are too cheap to ration. */
  private static final int FREE_MODULES_SEEN = 1024;

  private static final double REQUESTS_SEEN_PER_GRANT = 4;

  private final Engine engine;
  private final CopyTallies tallies;
  private final Generator random;
  private final QueueLengths lengths;

  public QueueSampler(Engine engine, CopyTallies tallies, Generator random) {
    this.engine = engine;
    this.tallies = tallies;
    this.random = random;
    lengths = new QueueLengths(engine);
  }

  /**
   * Runs for {@code length}, where each copy makes about {@code rate} requests a cycle. It takes
   * the looks that are cheap beside those requests, or the {@code wanted} ones if they are more.
   */
  public void runFor(double length, double rate, double wanted) {
    double requests = length * rate * tallies.byCopy().size();
    CopyLayout layout = engine.machine().layout();
    double affordable =
        (FREE_MODULES_SEEN + requests / REQUESTS_PER_MODULE_SEEN)
            / (layout.modules() + layout.requests());
    int looks = (int) Math.max(FEWEST_LOOKS, Math.min(MOST_LOOKS, Math.max(wanted, affordable)));
    double start = engine.time();
    for (int look = 0; look < looks; look++) {
      lookWithin(start + look * (length / looks), length / looks, Long.MAX_VALUE);
    }
    engine.runUntil(start + length);
  }

  /** Runs for {@code length} and looks after every step, which leaves no sampling error. */
  public void runExhaustivelyFor(double length) {
    double end = engine.time() + length;
    for (double from = engine.time(); from < end; ) {
      engine.runUntil(Math.nextUp(from));
      double to = Math.min(end, engine.nextStep());
      look(to - from);
      from = to;
    }
    engine.runUntil(end);
  }

  /** Runs until the traces end or the grants reach the limit, with looks ever further apart. */
  public void runToEnd(long grantLimit) {
    double from = 0;
    double span = 1;
    while (lookWithin(from, span, grantLimit)) {
      from += span;
      // A look visits every request, and time stamps can pile up very many.
      double looks =
          REQUESTS_SEEN_PER_GRANT * engine.grants() / engine.machine().layout().requests();
      span = Math.max(1, from / Math.max(FEWEST_LOOKS, Math.min(MOST_LOOKS, looks)));
    }
  }

  private boolean lookWithin(double from, double span, long grantLimit) {
    if (!engine.runUntil(from + span * random.nextDouble(), grantLimit)) {
      return false;
    }
    look(span);
    tallies.byCopy().forEach(tally -> tally.queuesSampled += tallies.layout().plan().modules());
    return true;
  }

  private void look(double weight) {
    int[] byModule = lengths.read();
    for (int copy = 0; copy < tallies.byCopy().size(); copy++) {
      Tally tally = tallies.of(copy);
      for (int module = copy; module < byModule.length; module += tallies.layout().copies()) {
        tally.queueLengths.addWhole(byModule[module], weight);
      }
    }
  }
}
