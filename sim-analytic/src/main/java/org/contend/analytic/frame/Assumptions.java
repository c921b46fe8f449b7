package org.contend.analytic.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.contend.analytic.Solution;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/** Collects the notes of a solution: assumptions that the system breaks, and the like. */
public final class Assumptions {
  private final SystemView view;
  private final List<String> notes = new ArrayList<>();

  public Assumptions(SystemView view) {
    this.view = view;
  }

  public Assumptions assuming(Resubmission assumed) {
    Resubmission actual = view.system().resubmission();
    return noteIf(
        actual != assumed,
        "Assumes "
            + assumed.label()
            + " resubmission, and this system has "
            + actual.label()
            + ".");
  }

  /** For a result that depends on the order in which a module serves its requests. */
  public Assumptions assuming(StandardArbiter assumed) {
    return differs("the " + assumed.label() + " arbiter", view.arbiterOtherThan(assumed::equals));
  }

  /** Among alike processors, all arbiters that favour nobody give the same means. */
  public Assumptions assumingFairArbiters() {
    return differs("an arbiter that favours nobody", view.unfairArbiter());
  }

  public Assumptions assumingBusArbiter(StandardArbiter assumed) {
    return differs(
        "the " + assumed.label() + " bus arbiter",
        view.busArbiter().filter(arbiter -> arbiter != assumed));
  }

  /** For a bus that serves all requests in the order in which they came. */
  public Assumptions assumingOrderOfArrival() {
    return assuming(StandardArbiter.FIFO).assumingBusArbiter(StandardArbiter.FIFO);
  }

  public Assumptions noteIf(boolean applies, String note) {
    if (applies) {
      notes.add(note);
    }
    return this;
  }

  public boolean isEmpty() {
    return notes.isEmpty();
  }

  public Solution attachTo(Solution solution) {
    Solution noted = solution;
    for (String note : notes) {
      noted = noted.withNote(note);
    }
    return noted;
  }

  /** An estimate with these notes. */
  public Solution estimate(Flows flows) {
    return attachTo(Solution.of(flows.figures()));
  }

  /** For an exact model: an estimate where the system breaks one of its assumptions. */
  public Solution exactUnlessNoted(Flows flows) {
    return isEmpty() ? exact(flows) : estimate(flows);
  }

  /** An exact solution, cut down to the figures that hold under the system's arbiters. */
  public Solution exact(Flows flows) {
    Optional<Arbiter> unfair = view.unfairArbiter();
    if (unfair.isPresent()) {
      flows.forAnyArbiter();
      notes.add(
          "Gives totals only and no waits, because the "
              + unfair.get().label()
              + " arbiter can favour or starve some requests.");
    }
    Multiprocessor system = view.system();
    Arbiter first = system.memoryGroups().get(0).arbiter();
    if (system.resubmission() == StandardResubmission.RANDOM
        && view.arbiterOtherThan(first::equals).isPresent()) {
      // Redrawn requests grow old anywhere, and are granted where the arbiter prefers the old.
      flows.with(Flows.MemoryDetail.LOAD);
    }
    return estimate(flows).withExact(true);
  }

  private Assumptions differs(String assumed, Optional<Arbiter> actual) {
    actual.ifPresent(
        arbiter ->
            notes.add("Assumes " + assumed + ", and this system has " + arbiter.label() + "."));
    return this;
  }
}
