package org.contend.scenario;

import java.util.Map;
import org.contend.scenario.document.Dictionary;
import org.contend.scenario.document.Node;
import org.contend.scenario.document.Problems;
import org.contend.scenario.grammar.Experiment;
import org.contend.scenario.grammar.Grammar;
import org.contend.scenario.grammar.Vocabulary;
import org.contend.scenario.shape.Reading;
import org.contend.scenario.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** A scenario's system and settings with the variables still in, from which points are made. */
record Template(Dictionary body, Sweep sweep, Vocabulary vocabulary) {

  /** The canonical tree for these values of the variables, with every default filled in. */
  Dictionary resolve(Map<String, Node> values, Problems problems) {
    Reading at = Reading.ofPoint(values, problems);
    Node timing = at.at("timing").read(Grammar.TIMING, body.nearest("timing"));
    Node tree = Sweep.withinLimits(at.read(vocabulary.grammar(timing).point(), body), at);
    return tree instanceof Dictionary map ? map : Dictionary.of("timing", tree);
  }

  /** What a resolved tree describes; null if anything is wrong with it. */
  @Nullable Experiment build(Dictionary tree, Problems problems) {
    return vocabulary.grammar(tree.get("timing")).build(tree, problems);
  }
}
