package org.windtck.benchmarks.internal.calibration;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.windtck.engine.internal.certificate.NumberText;

/** Runs each generator at 11 m/s with fixed numbers of records. */
final class IntervalCoverage {
  /** The share of the runs for each number of records; many records cost the most. */
  private static final Map<Integer, Double> SHARES =
      new TreeMap<>(Map.of(1, 1.0, 3, 0.3, 6, 1.0, 24, 0.2, 200, 0.04));

  private IntervalCoverage() {}

  static void print(String source, int runs) {
    List<Coverage.Column> columns =
        SHARES.entrySet().stream()
            .map(
                each ->
                    new Coverage.Column(
                        NumberText.count(each.getKey(), "record"),
                        Runs.repeat(
                            (int) Math.ceil(each.getValue() * runs),
                            index ->
                                run(source, each.getKey(), 1_000_000L * each.getKey() + index))))
            .toList();
    if (source.equals("general")) {
      Coverage.printAboutMean(columns);
    } else {
      Coverage.print(columns);
    }
  }

  private static Coverage.Run run(String source, int records, long seed) {
    return Coverage.Run.of(
        Runs.ofModel(
            source, Map.of("speeds", 11, "records", records, "min-records", records), seed),
        result -> true);
  }
}
