package org.contend.scenario.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.contend.analytic.Model;
import org.contend.analytic.Models;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.CustomAccess;
import org.contend.core.access.Mapping;
import org.contend.core.distribution.Distribution;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.Resubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Timing;
import org.contend.scenario.document.Node;
import org.contend.scenario.document.Problems;
import org.contend.scenario.shape.Choice;
import org.jspecify.annotations.Nullable;

/** Every name that a scenario can use, the plug-ins' included. */
public final class Vocabulary {
  private final TraceFiles traces;
  private final boolean open;
  private final List<Type<Distribution>> customTimes;
  private final Kind<AccessPattern> access;
  private final Kind<Arbiter> arbiters;
  private final Kind<Resubmission> resubmissions;
  private final Kind<Interconnect> interconnects;
  private final Kind<Mapping> mappings;
  private final Choice models;
  private final Map<Optional<String>, Grammar> grammars = new HashMap<>();

  /**
   * Looks for plug-ins.
   *
   * @param open whether an unknown name passes until a system is built with it
   * @param problems takes what is wrong with the plug-ins
   */
  public Vocabulary(TraceFiles traces, boolean open, Problems problems) {
    this.traces = traces;
    this.open = open;
    PlugIns plugIns = new PlugIns(problems);
    customTimes =
        plugIns.types(
            Distribution.class, Distributions.of(Timing.CLOCKED, 0), Distribution::configure);
    List<Type<AccessPattern>> patterns = Patterns.access(traces);
    access =
        new Kind<>(
            "access pattern",
            AccessPattern.class,
            patterns,
            plugIns.types(CustomAccess.class, patterns, CustomAccess::configure),
            open);
    List<Type<Arbiter>> standard = Policies.arbiters();
    arbiters =
        new Kind<>(
            "arbiter",
            Arbiter.class,
            standard,
            plugIns.types(CustomArbiter.class, standard, CustomArbiter::configure),
            open);
    List<Type<Resubmission>> policies = Policies.resubmissions();
    resubmissions =
        new Kind<>(
            "resubmission policy",
            Resubmission.class,
            policies,
            plugIns.types(CustomResubmission.class, policies, CustomResubmission::configure),
            open);
    interconnects =
        new Kind<>(
            "interconnect", Interconnect.class, Policies.interconnects(arbiters), List.of(), false);
    mappings = new Kind<>("mapping", Mapping.class, Patterns.mappings(), List.of(), false);
    List<String> names =
        new ArrayList<>(Models.builtIn().all().stream().map(Model::label).toList());
    List<String> taken = new ArrayList<>(names);
    taken.addAll(ModelNames.WORDS);
    names.addAll(plugIns.find(Model.class, taken).keySet());
    models = new Choice("model", names, open);
  }

  public TraceFiles traces() {
    return traces;
  }

  /** The kinds of part, in the order of the manual. */
  public List<Kind<?>> kinds() {
    return List.of(
        times(Timing.CLOCKED, 0), access, arbiters, resubmissions, interconnects, mappings);
  }

  /** The grammar for a value of the {@code timing} key, which may be absent or a variable. */
  public synchronized Grammar grammar(@Nullable Node timing) {
    String name = timing == null ? Timing.CLOCKED.label() : Grammar.TIMING.match(timing);
    return grammars.computeIfAbsent(Optional.ofNullable(name), this::newGrammar);
  }

  private Grammar newGrammar(Optional<String> timing) {
    return new Grammar(
        this, timing.map(name -> Timing.valueOf(name.toUpperCase(Locale.ROOT))).orElse(null));
  }

  Kind<Distribution> times(@Nullable Timing timing, long least) {
    return new Kind<>(
        "distribution", Distribution.class, Distributions.of(timing, least), customTimes, open);
  }

  Kind<AccessPattern> access() {
    return access;
  }

  Kind<Arbiter> arbiters() {
    return arbiters;
  }

  Kind<Resubmission> resubmissions() {
    return resubmissions;
  }

  Kind<Interconnect> interconnects() {
    return interconnects;
  }

  Kind<Mapping> mappings() {
    return mappings;
  }

  /** The names of the models. */
  public Choice models() {
    return models;
  }
}
