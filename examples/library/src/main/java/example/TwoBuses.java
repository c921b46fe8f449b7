package example;

import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.Simulator;

/** Eight processors that ask for memory one cycle in four share four modules over two buses. */
public final class TwoBuses {
  public static void main(String[] args) {
    var processors = ProcessorGroup.of(8).withThink(Geometric.of(0.25, 0));
    var system =
        Multiprocessor.clocked(processors, MemoryGroup.of(4))
            .withInterconnect(Interconnect.Buses.of(2));

    var result = Simulator.onAllCores().run(system, RunSettings.defaults());

    var wait = result.get(Metric.WAIT);
    System.out.printf("A request waits %.4f +/- %.4f cycles.%n", wait.mean(), wait.halfWidth());
  }
}
