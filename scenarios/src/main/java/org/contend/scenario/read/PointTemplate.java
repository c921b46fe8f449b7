package org.contend.scenario.read;

import java.util.Map;
import org.contend.scenario.read.grammar.Experiment;
import org.contend.scenario.read.grammar.Grammar;
import org.contend.scenario.read.grammar.Vocabulary;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.sweep.Sweep;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.jspecify.annotations.Nullable;

/** A scenario's system and settings with the variables still in, from which points are made. */
public record PointTemplate(Dictionary body, Sweep sweep, Vocabulary vocabulary) {

  /** The canonical tree for these values of the variables, with every default filled in. */
  public Dictionary resolve(Map<String, Node> values, Problems problems) {
    ReadContext at = ReadContext.ofPoint(values, problems);
    Node timing = at.at("timing").read(Grammar.TIMING, body.nearest("timing"));
    Node tree = Sweep.withinLimits(at.read(vocabulary.grammar(timing).point(), body), at);
    return tree instanceof Dictionary map ? map : Dictionary.of("timing", tree);
  }

  /** What a resolved tree describes; null if anything is wrong with it. */
  public @Nullable Experiment build(Dictionary tree, Problems problems) {
    return vocabulary.grammar(tree.get("timing")).build(tree, problems);
  }
}
