package org.contend.scenario.read.grammar;

import java.nio.file.Path;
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
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.jspecify.annotations.Nullable;

/** Every name that a scenario can use, the plug-ins' included. */
public final class Vocabulary {
  private final TraceFiles traces;
  private final boolean open;
  private final PlugIns plugIns;
  private final List<NamedType<Distribution>> customTimes;
  private final TypeFamily<AccessPattern> access;
  private final TypeFamily<Arbiter> arbiters;
  private final TypeFamily<Resubmission> resubmissions;
  private final TypeFamily<Interconnect> interconnects;
  private final TypeFamily<Mapping> mappings;
  private final Choice models;
  private final Map<Optional<String>, Grammar> grammars = new HashMap<>();

  /**
   * Looks for plug-ins.
   *
   * @param open whether an unknown name passes until a system is built with it
   * @param problems takes what is wrong with the plug-ins
   */
  public Vocabulary(TraceFiles traces, boolean open, Problems problems) {
    this(traces, open, new PlugIns(problems));
  }

  private Vocabulary(TraceFiles traces, boolean open, PlugIns plugIns) {
    this.traces = traces;
    this.open = open;
    this.plugIns = plugIns;
    customTimes =
        plugIns.types(
            Distribution.class, Distributions.of(Timing.CLOCKED, 0), Distribution::configure);
    List<NamedType<AccessPattern>> patterns = AccessPatterns.access(traces);
    access =
        new TypeFamily<>(
            "access pattern",
            AccessPattern.class,
            patterns,
            plugIns.types(CustomAccess.class, patterns, CustomAccess::configure),
            open);
    List<NamedType<Arbiter>> standard = Policies.arbiters();
    arbiters =
        new TypeFamily<>(
            "arbiter",
            Arbiter.class,
            standard,
            plugIns.types(CustomArbiter.class, standard, CustomArbiter::configure),
            open);
    List<NamedType<Resubmission>> policies = Policies.resubmissions();
    resubmissions =
        new TypeFamily<>(
            "resubmission policy",
            Resubmission.class,
            policies,
            plugIns.types(CustomResubmission.class, policies, CustomResubmission::configure),
            open);
    interconnects =
        new TypeFamily<>(
            "interconnect", Interconnect.class, Policies.interconnects(arbiters), List.of(), false);
    mappings =
        new TypeFamily<>("mapping", Mapping.class, AccessPatterns.mappings(), List.of(), false);
    List<String> names =
        new ArrayList<>(Models.builtIn().all().stream().map(Model::label).toList());
    List<String> taken = new ArrayList<>(names);
    taken.addAll(ModelNames.WORDS);
    names.addAll(plugIns.find(Model.class, taken).keySet());
    models = new Choice("model", names, open);
  }

  /** The built-in names alone, for describing keys rather than for building systems. */
  public static Vocabulary builtIn() {
    return withoutFiles(new PlugIns(null));
  }

  /** Every name, for listing. What is wrong with a plug-in goes to the problems. */
  public static Vocabulary withPlugIns(Problems problems) {
    return withoutFiles(new PlugIns(problems));
  }

  /** The plug-ins, other than models, that a canonical tree names under any of its keys. */
  public List<Class<?>> plugInsOf(Node tree) {
    return plugIns.namedIn(tree).distinct().toList();
  }

  public TraceFiles traces() {
    return traces;
  }

  /** In the order of the manual. */
  public List<TypeFamily<?>> families() {
    return List.of(
        times(Timing.CLOCKED, 0), access, arbiters, resubmissions, interconnects, mappings);
  }

  /** The grammar for a value of the {@code timing} key, which may be absent or a variable. */
  public synchronized Grammar grammar(@Nullable Node timing) {
    String name = timing == null ? Timing.CLOCKED.label() : Grammar.TIMING.match(timing);
    return grammars.computeIfAbsent(Optional.ofNullable(name), this::newGrammar);
  }

  private static Vocabulary withoutFiles(PlugIns plugIns) {
    return new Vocabulary(new TraceFiles(Path.of(""), path -> path), true, plugIns);
  }

  private Grammar newGrammar(Optional<String> timing) {
    return new Grammar(
        this, timing.map(name -> Timing.valueOf(name.toUpperCase(Locale.ROOT))).orElse(null));
  }

  TypeFamily<Distribution> times(@Nullable Timing timing, long least) {
    return new TypeFamily<>(
        "distribution", Distribution.class, Distributions.of(timing, least), customTimes, open);
  }

  TypeFamily<AccessPattern> access() {
    return access;
  }

  TypeFamily<Arbiter> arbiters() {
    return arbiters;
  }

  TypeFamily<Resubmission> resubmissions() {
    return resubmissions;
  }

  TypeFamily<Interconnect> interconnects() {
    return interconnects;
  }

  TypeFamily<Mapping> mappings() {
    return mappings;
  }

  /** The names of the models. */
  public Choice models() {
    return models;
  }
}
