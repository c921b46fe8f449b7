package org.contend.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.PackedPoint;
import org.contend.scenario.run.Cluster;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Computes points as Spark tasks. It connects only once there is a point to compute. */
final class SparkCluster implements Cluster, AutoCloseable {

  /** Beyond this, tasks take several points each, because scheduling one costs milliseconds. */
  private static final int MOST_TASKS = 4096;

  private static final long POLL_MILLIS = 50;

  private @Nullable JavaSparkContext context;

  @Override
  public void compute(
      Scenario scenario,
      boolean simulates,
      List<Integer> points,
      BiConsumer<Integer, PackedPoint> finished) {
    try {
      JavaSparkContext spark = connect();
      Shipment shipment = new Shipment(scenario, simulates, spark);
      int tasks = Math.min(points.size(), MOST_TASKS);
      JavaRDD<Integer> indices = spark.parallelize(points, tasks);
      // Spark hands over results on its scheduler's thread, which must not wait for our disk.
      BlockingQueue<Map<Integer, PackedPoint>> arrived = new LinkedBlockingQueue<>();
      SimpleFutureAction<BoxedUnit> job =
          spark
              .sc()
              .submitJob(
                  indices.rdd(),
                  new PointTask(broadcast(shipment, spark)),
                  CollectionConverters.asScala(
                          IntStream.range(0, tasks).<Object>mapToObj(task -> task).toList())
                      .toSeq(),
                  (task, results) -> {
                    arrived.add(results);
                    return BoxedUnit.UNIT;
                  },
                  () -> BoxedUnit.UNIT);
      collect(job, arrived, finished);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }

  /**
   * A failure in here is Spark's, though its stack is full of libraries that look like plug-ins.
   */
  private static Broadcast<Shipment> broadcast(Shipment shipment, JavaSparkContext spark) {
    try {
      return spark.broadcast(shipment);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  private static void collect(
      SimpleFutureAction<BoxedUnit> job,
      BlockingQueue<Map<Integer, PackedPoint>> arrived,
      BiConsumer<Integer, PackedPoint> finished)
      throws InterruptedException {
    while (!job.isCompleted() || !arrived.isEmpty()) {
      Map<Integer, PackedPoint> results = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (results != null) {
        results.forEach(finished);
      }
    }
    if (job.value().get().isFailure()) {
      throw failure(job.value().get().failed().get());
    }
  }

  private JavaSparkContext connect() {
    if (context == null) {
      SparkConf settings = new SparkConf().setIfMissing("spark.driver.maxResultSize", "0");
      // Many clusters default to Kryo, which cannot serialize records and would gain nothing here.
      settings.set("spark.serializer", JavaSerializer.class.getName());
      try {
        context = new JavaSparkContext(settings);
      } catch (Exception e) {
        // Scala throws checked exceptions without declaring them.
        throw failure(e);
      }
    }
    return context;
  }

  private static UncheckedIOException failure(Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new UncheckedIOException(new IOException("Spark gave up: " + reason, cause));
  }
}
