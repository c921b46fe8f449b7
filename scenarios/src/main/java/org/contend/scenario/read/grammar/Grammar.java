package org.contend.scenario.read.grammar;

import java.util.Map;
import java.util.Optional;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.Limits;
import org.contend.core.run.RunSettings;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.Timing;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Groups;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Text;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Problems;
import org.jspecify.annotations.Nullable;

/** The keys that describe one point. Timing decides some of their defaults. */
public final class Grammar {
  public static final Choice TIMING = Choice.among("timing", Timing.values());

  private final Vocabulary vocabulary;
  private final @Nullable Timing timing;
  private final TypeFamily<Distribution> think;
  private final TypeFamily<Distribution> service;
  private final Section point;

  Grammar(Vocabulary vocabulary, @Nullable Timing timing) {
    this.vocabulary = vocabulary;
    this.timing = timing;
    think = vocabulary.times(timing, 0);
    service = vocabulary.times(timing, 1);
    Key name = Key.optional("name", Text.WITH_VARIABLES);
    Section processors =
        Section.of(
            name,
            Key.required("count", Numeric.wholeBetween(1, Limits.PROCESSORS)),
            Key.optional("think", new ListOf(think.shape(), ListOf.Single.BARE), 0),
            Key.optional("access", vocabulary.access().shape(), "uniform"),
            Key.optional("fork", Numeric.wholeBetween(1, Limits.FORK), 1),
            Key.optional("service", new ListOf(service.shape(), ListOf.Single.BARE)));
    Section memories =
        Section.of(
            name,
            Key.required("count", Numeric.wholeBetween(1, Limits.MODULES)),
            Key.optional("service", service.shape(), 1),
            Key.optional("arbiter", vocabulary.arbiters().shape(), "fifo"));
    point =
        Section.of(
            Key.optional("timing", TIMING, "clocked"),
            Key.required("processors", new Groups("cpu", processors.withShorthand("count"))),
            Key.required("memories", new Groups("memory", memories.withShorthand("count"))),
            Key.optional("interconnect", vocabulary.interconnects().shape(), "crossbar"),
            Key.optional("resubmission", vocabulary.resubmissions().shape(), "same-module"),
            Key.optional("mapping", vocabulary.mappings().shape(), "interleave"),
            Key.optional("models", new ModelNames(vocabulary.models()), "auto"),
            Key.optional("run", RunKeys.run(), Map.of()),
            Key.optional("transient", RunKeys.start()));
  }

  public Section point() {
    return point;
  }

  /** What a point's canonical tree describes; null if there are problems, which are reported. */
  public @Nullable Experiment build(Dictionary tree, Problems problems) {
    PartBuilder assembly = new PartBuilder(tree, problems);
    Multiprocessor system = new SystemAssembly(assembly, vocabulary, think, service).build(timing);
    RunSettings run = RunKeys.run(assembly, system);
    Optional<TransientSettings> start = RunKeys.start(assembly, system);
    return system == null || !assembly.succeeded() ? null : new Experiment(system, run, start);
  }
}
