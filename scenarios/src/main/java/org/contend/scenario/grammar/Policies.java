package org.contend.scenario.grammar;

import java.util.ArrayList;
import java.util.List;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Limits;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.scenario.shape.Key;
import org.contend.scenario.shape.Numeric;
import org.contend.scenario.shape.Section;

/** The built-in arbiters, resubmission policies and interconnects. */
final class Policies {

  private Policies() {}

  static List<Type<Arbiter>> arbiters() {
    List<Type<Arbiter>> types = new ArrayList<>();
    for (StandardArbiter arbiter : StandardArbiter.values()) {
      String description =
          switch (arbiter) {
            case FIFO -> "the oldest request; ties at random";
            case RANDOM -> "every contender alike";
            case ROUND_ROBIN -> "the first requester after the last winner";
            case FIXED_PRIORITY -> "the lowest index";
            case LEAST_RECENTLY_GRANTED -> "the requester whose last grant is longest ago";
          };
      types.add(Type.plain(arbiter.label(), description, arbiter));
    }
    return types;
  }

  static List<Type<Resubmission>> resubmissions() {
    List<Type<Resubmission>> types = new ArrayList<>();
    for (StandardResubmission policy : StandardResubmission.values()) {
      String description =
          switch (policy) {
            case SAME_MODULE -> "a blocked request stays at its module";
            case RANDOM -> "a blocked request draws a new module in every cycle";
            case DISCARD -> "a blocked request is thrown away, and its processor thinks again";
          };
      types.add(Type.plain(policy.label(), description, policy));
    }
    return types;
  }

  static List<Type<Interconnect>> interconnects(Kind<Arbiter> arbiters) {
    return List.of(
        Type.plain("crossbar", "a path to every module", new Interconnect.Crossbar()),
        new Type<>(
            "buses",
            "shared buses; a request holds one for its whole service",
            Section.of(
                Key.required("count", Numeric.wholeBetween(1, Limits.MODULES)),
                Key.optional("arbiter", arbiters.shape(), "random")),
            fields -> new Interconnect.Buses(fields.integer("count"), arbiter(arbiters, fields))));
  }

  private static Arbiter arbiter(Kind<Arbiter> arbiters, Fields buses) {
    try {
      return arbiters.build(buses.required("arbiter"));
    } catch (InvalidValueException e) {
      throw e.under("arbiter");
    }
  }
}
