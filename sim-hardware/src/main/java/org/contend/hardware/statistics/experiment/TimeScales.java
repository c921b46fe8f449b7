package org.contend.hardware.statistics.experiment;

import java.util.Collections;
import org.contend.hardware.statistics.estimate.RequestMix;

/**
 * The least that a run must last, by the description alone. Runs that are all too short for a long
 * time, or for a part of their addresses, would agree with each other.
 *
 * @param round the longest time from the start of a think time to the reply that matters
 * @param pass the longest time that a processor's targets take to come around
 */
record TimeScales(double round, double pass) {
  /** Times that add up to less than this share of the precision need no warm-up of their length. */
  private static final double NEGLIGIBLE_SHARE = 1.0 / 30;

  static TimeScales of(RunContext context) {
    RequestMix mix = context.rare().mix();
    double negligible = NEGLIGIBLE_SHARE * Collections.min(context.settings().precision().values());
    double service = mix.service().reach(negligible / mix.rate());
    double round = 0;
    double pass = 0;
    for (int group = 0; group < mix.senders().size(); group++) {
      RequestMix.Sender sender = mix.senders().get(group);
      double pauses =
          sender.think().reach(negligible * sender.round())
              + sender.latency().reach(negligible * sender.round());
      round = Math.max(round, pauses + sender.window().transit() + service);
      double forks =
          context.blueprint().patterns().requestsPerPass(group)
              / context.system().processorGroups().get(group).fork();
      pass = Math.max(pass, sender.round() * Math.max(forks, sender.stay()));
    }
    return new TimeScales(round, pass);
  }

  /** The longer of the two. */
  double longest() {
    return Math.max(round, pass);
  }
}
