package org.contend.hardware.statistics.estimate;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.contend.core.metric.Intervals;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.statistics.measure.Control;

/**
 * How much the rare long times of a system can move its figures. This must come from the
 * description, because a run that meets none of them looks quiet and converged.
 */
public final class RareEvents {
  /** With this many of the rarest events that matter, a run's own spread can be trusted. */
  public static final double WELL_SAMPLED = 1000;

  /** With fewer of them, not even a wide interval can. */
  public static final double BARELY_SAMPLED = 100;

  /** No run is trusted with fewer. */
  public static final double FEWEST_REQUESTS = 20_000;

  private final Floorplan plan;
  private final RequestMix mix;
  private final double mostWaiting;
  private final double burst;
  private final double rarity;

  /** So many requests show the tail of the services. */
  private final double forServices;

  /** And so many that of their squares, which is what the waits behind them add up to. */
  private final double forSquares;

  /** By how much a backlog's slow draining multiplies the waiting that a long service causes. */
  private final double draining;

  /**
   * How far rare events can move a run's figures.
   *
   * @param throughput as a share of it
   * @param delayed the share of the requests that they may hold up
   * @param meanWait in cycles, like the rest
   */
  public record Doubt(
      Room throughput, Room delayed, Room meanWait, Room meanService, Room meanLatency) {}

  public RareEvents(Floorplan plan) {
    this.plan = plan;
    mix = RequestMix.of(plan);
    mostWaiting = plan.mostWaiting();
    // A pattern that stays in a memory group meets that group's times in bursts.
    burst =
        plan.memoryGroups() == 1
            ? 1
            : mix.senders().stream().mapToDouble(RequestMix.Sender::stay).max().orElseThrow();
    double variance = momentInRounds(2);
    rarity = variance > 0 ? burst * momentInRounds(4) / (variance * variance) : 0;
    forServices = WELL_SAMPLED * burst * mix.service().kurtosisOfPower(1);
    // The squares bring many more controls, and each is fitted to the same few long services.
    forSquares =
        Math.max(2 * forServices, BARELY_SAMPLED * burst * mix.service().kurtosisOfPower(2));
    double load = mix.rate() * mix.service().mean() / plan.servers();
    draining = plan.queuesRequests() && load < 1 ? 1 / (1 - load) : 1;
  }

  /** The requests a cycle if none had to wait, or as many as the servers can take. */
  public double mostRate() {
    return Math.min(mix.rate(), plan.servers() / mix.service().mean());
  }

  public RequestMix mix() {
    return mix;
  }

  /**
   * Once in how many requests the long times come that carry the variance. It is the kurtosis,
   * which for a long time that occurs once in L draws is about L.
   */
  public double rarity() {
    return rarity;
  }

  /** From this many requests on, every time that adds to the variance has been seen often. */
  public double requestsToSampleWell() {
    return Math.max(FEWEST_REQUESTS, WELL_SAMPLED * rarity);
  }

  /** From this many on, so has every service that adds to the variance of the waits. */
  public double requestsToSampleSquaresWell() {
    return Math.max(requestsToSampleWell(), forSquares);
  }

  /**
   * Whether a run of so many requests may fit this control. A regression on what it has seldom met
   * leans toward the few times that it did.
   */
  public boolean allows(Control control, double requests) {
    double needed =
        switch (control) {
          case THINK, THINK_BY_GROUP, LATENCY, POPULARITY -> 0;
          case SERVICE -> forServices;
          default -> requestsToSampleSquaresWell();
        };
    return requests >= Math.max(needed, requestsToSampleWell());
  }

  /**
   * The doubt that is left by the times of which a run expects fewer than {@code rareBelow}.
   *
   * @param requests how many the run measures
   * @param rate the system's requests a cycle
   */
  public Doubt doubt(double requests, double rate, double rareBelow, double confidence) {
    // One-sided, since a run that meets too many of them has the spread to show for it.
    double errors = oneSided(confidence);
    double draws = requests / burst;
    Room lost = Room.NONE;
    Room latency = Room.NONE;
    for (RequestMix.Sender sender : mix.senders()) {
      double share = sender.rate() / mix.rate();
      Function<Mixture, Room> excess =
          pause -> pause.doubt(share * draws, rareBelow, errors, extra -> extra).times(share);
      if (requests < requestsToSampleWell()) {
        Room pauses = excess.apply(sender.think()).and(excess.apply(sender.latency()));
        lost = lost.and(pauses.times(1 / sender.round()));
      }
      // A latency that is nothing beside the thinking can still be most of the response.
      if (share * draws < WELL_SAMPLED * sender.latency().kurtosisOfPower(1)) {
        latency = latency.and(excess.apply(sender.latency()));
      }
    }
    double rateOfOne = rateOfOne();
    Function<DoubleUnaryOperator, Room> ofServices =
        effect ->
            requests < requestsToSampleSquaresWell()
                ? mix.service().doubt(draws, rareBelow, errors, effect)
                : Room.NONE;
    return new Doubt(
        lost.and(
            ofServices.apply(
                extra -> extra * Math.min(rate, (1 + heldUp(extra, rate)) * rateOfOne))),
        ofServices.apply(extra -> 2 * heldUp(extra, rate) * draining),
        ofServices.apply(extra -> extra * heldUp(extra, rate) * draining),
        ofServices.apply(extra -> extra),
        latency);
  }

  /** How many standard errors a one-sided interval has. */
  static double oneSided(double confidence) {
    return Intervals.studentFactor(2 * confidence - 1, (int) WELL_SAMPLED);
  }

  /**
   * How many requests wait behind a long service, on average over its length. They come ever more
   * slowly, as the processors run out of requests to send.
   */
  private double heldUp(double service, double rate) {
    double turns = service * rate / plan.servers() / mostWaiting;
    return (mostWaiting - 1) * (1 + StrictMath.expm1(-turns) / turns);
  }

  /**
   * The rate of one place for a request. However many slots a processor has, a slot is not used
   * faster than it is served.
   */
  private double rateOfOne() {
    double rate = mix.rate() / plan.requests();
    return plan.hasWindows() ? Math.min(rate, 1 / mix.service().mean()) : rate;
  }

  private double momentInRounds(int order) {
    double total = mix.rate();
    double sum = mix.service().moment(order) * StrictMath.pow(rateOfOne(), order);
    for (RequestMix.Sender sender : mix.senders()) {
      sum +=
          sender.rate()
              / total
              * (sender.think().moment(order) + sender.latency().moment(order))
              / StrictMath.pow(sender.round(), order);
    }
    return sum;
  }
}
