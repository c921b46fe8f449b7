package org.contend.hardware.machine.access;

import java.util.List;
import org.contend.core.access.MarkovAccess;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.random.AliasTable;
import org.contend.hardware.random.Generator;

/** The {@code markov} pattern: a chain over the memory groups, and then any module of the group. */
final class GroupChain {
  private final Floorplan plan;
  private final AliasTable stationary;
  private final List<AliasTable> rows;

  GroupChain(MarkovAccess markov, Floorplan plan) {
    this.plan = plan;
    stationary = new AliasTable(markov.stationary());
    rows =
        markov.transitions().stream()
            .map(row -> new AliasTable(row.stream().mapToDouble(p -> p).toArray()))
            .toList();
  }

  int first(Generator random) {
    return moduleIn(stationary.draw(random), random);
  }

  int after(int processor, int last, Generator random) {
    return moduleIn(rows.get(plan.groupOfModule(last)).draw(random), random);
  }

  private int moduleIn(int group, Generator random) {
    int first = plan.firstModuleOf(group);
    return first + random.nextInt(plan.firstModuleOf(group + 1) - first);
  }
}
