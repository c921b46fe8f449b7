package org.contend.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.broadcast.Broadcast;
import org.contend.scenario.results.PackedPoint;
import org.contend.scenario.run.Evaluation;
import scala.Function1;

/** What an executor does with a batch of points. */
final class PointTask
    implements Function1<scala.collection.Iterator<Integer>, Map<Integer, PackedPoint>>,
        Serializable {

  private static final long serialVersionUID = 1;

  private final Broadcast<Shipment> shipment;

  PointTask(Broadcast<Shipment> shipment) {
    this.shipment = shipment;
  }

  @Override
  public Map<Integer, PackedPoint> apply(scala.collection.Iterator<Integer> points) {
    Evaluation evaluation = shipment.value().unpack();
    Map<Integer, PackedPoint> results = new TreeMap<>();
    while (points.hasNext()) {
      int point = points.next();
      results.put(point, evaluation.compute(point));
    }
    return results;
  }
}
