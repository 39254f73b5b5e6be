package org.windtck.cfd.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;

/** Results of one inflow direction that cover an area, and so give a map. */
interface FlowArea {
  /** Returns two opposite corners, with the height above ground as z, or NaN for any height. */
  List<Sensor> corners();

  /** Returns the flow at places of one height. */
  List<Optional<SteadyFlow>> over(List<Sensor> places);

  /** Returns the corners of the box around so many points. */
  static List<Sensor> corners(
      int count, IntToDoubleFunction x, IntToDoubleFunction y, double height) {
    DoubleSummaryStatistics east = IntStream.range(0, count).mapToDouble(x).summaryStatistics();
    DoubleSummaryStatistics north = IntStream.range(0, count).mapToDouble(y).summaryStatistics();
    return List.of(
        new Sensor("", east.getMin(), north.getMin(), height),
        new Sensor("", east.getMax(), north.getMax(), height));
  }
}
