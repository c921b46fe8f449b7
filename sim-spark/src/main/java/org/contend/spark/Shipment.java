package org.contend.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.run.Evaluation;
import org.contend.scenario.run.Runner;
import org.jspecify.annotations.Nullable;

/** A scenario on its way to the executors, each of which unpacks it once. */
final class Shipment implements Serializable {

  private static final long serialVersionUID = 1;

  private final Map<String, Object> tree;
  private final String folder;
  private final ShippedTraces traces;
  private final boolean simulates;
  private final int threads;

  private transient @Nullable Evaluation evaluation;

  /** Sends the scenario's trace files ahead. */
  Shipment(Scenario scenario, boolean simulates, JavaSparkContext spark) throws IOException {
    this.tree = scenario.tree();
    this.folder = scenario.folder().toString();
    this.traces = ShippedTraces.send(scenario.traceFiles(), spark);
    this.simulates = simulates;
    this.threads = (int) Math.max(1, spark.getConf().getDouble("spark.task.cpus", 1));
  }

  /** The driver has checked every point, so an executor builds only those that it gets. */
  synchronized Evaluation unpack() {
    if (evaluation == null) {
      Scenario scenario =
          ScenarioLoader.standard()
              .withFolder(Path.of(folder))
              .withTracePaths(traces)
              .withoutValidation()
              .load(tree);
      evaluation =
          (simulates ? Runner.simulating() : Runner.solving()).withThreads(threads).start(scenario);
    }
    return evaluation;
  }
}
