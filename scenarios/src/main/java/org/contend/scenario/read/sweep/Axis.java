package org.contend.scenario.read.sweep;

import java.util.List;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Sequence;

/**
 * One variable of a sweep.
 *
 * @param canonical how the resolved scenario writes it: a list or a range
 */
record Axis(Node canonical, List<Node> values) {

  static Axis of(Node only) {
    return of(only.position(), List.of(only));
  }

  static Axis of(Position position, List<Node> values) {
    Sequence list = new Sequence(position, values);
    return new Axis(list, list.items());
  }
}
