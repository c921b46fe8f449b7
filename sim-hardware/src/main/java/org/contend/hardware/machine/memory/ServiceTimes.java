package org.contend.hardware.machine.memory;

import java.util.Arrays;
import java.util.List;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeStream;
import org.contend.hardware.random.TimeTable;

/** Draws how long each granted request holds its module. */
public final class ServiceTimes {
  private final CopyLayout layout;
  private final TimeMatrix tables;
  private final TimeStream stream;
  private final double[] times;
  private final boolean constant;

  public ServiceTimes(CopyLayout layout, TimeMatrix tables, TimeStream stream) {
    this.layout = layout;
    this.tables = tables;
    this.stream = stream;
    times = new double[Math.min(layout.modules(), layout.requests())];
    constant = tables.constant().isPresent();
    tables.constant().ifPresent(time -> Arrays.fill(times, time));
  }

  List<TimeTable> tables() {
    return tables.distinct();
  }

  double[] draw(Batch grants) {
    if (constant) {
      return times;
    }
    if (!tables.isSingle()) {
      for (int i = 0; i < grants.size; i++) {
        int processorGroup = layout.groupOfRequest(grants.items[i]);
        times[i] =
            stream.draw(
                tables.at(processorGroup, layout.groupOfModule(grants.places[i])), grants.items[i]);
      }
    } else {
      stream.fill(grants.items, times, grants.size);
    }
    return times;
  }
}
