package org.contend.hardware.statistics.measure;

import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Machine;
import org.contend.hardware.random.CopySums;

/** The controls that compare a window's last state with its first. */
final class StateChanges {
  private StateChanges() {}

  /** Books the engine's present state, in which each waiting request stands for this much work. */
  static void book(Engine engine, double service, int sign, CopyTallies tallies) {
    Machine machine = engine.machine();
    double now = engine.time();
    int copies = machine.layout().copies();
    double[] inHand = new double[machine.layout().modules()];
    CopySums ages = new CopySums(copies);
    machine.forEachUngranted(
        (request, module) -> {
          inHand[module] += service;
          ages.add(request, now - machine.history().issued[request]);
        });
    machine.memories().forEachServed((request, module, end) -> inHand[module] += end - now);
    CopySums work = new CopySums(copies);
    CopySums squaredWork = new CopySums(copies);
    CopySums cubedWork = new CopySums(copies);
    CopySums busy = new CopySums(copies);
    for (int module = 0; module < inHand.length; module++) {
      work.add(module, inHand[module]);
      squaredWork.add(module, inHand[module] * inHand[module]);
      cubedWork.add(module, inHand[module] * inHand[module] * inHand[module]);
      busy.add(module, Math.signum(inHand[module]));
    }
    CopySums thinking = new CopySums(copies);
    machine.processors().forEachThinking((processor, due) -> thinking.add(processor, due - now));
    tallies.add(Control.WORK_CHANGE, sign, work);
    tallies.add(Control.SQUARED_WORK_CHANGE, sign, squaredWork);
    tallies.add(Control.CUBED_WORK_CHANGE, sign, cubedWork);
    tallies.add(Control.BUSY_CHANGE, sign, busy);
    tallies.add(Control.THINKING_CHANGE, sign, thinking);
    tallies.add(Control.AGE_CHANGE, sign, ages);
  }
}
