package org.windtck.benchmarks.internal.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Prints the calibration tables as Markdown. All seeds are fixed, so a run repeats exactly. */
public final class Calibration {
  private Calibration() {}

  /** Takes a part's name and, optionally, its number of runs; without arguments it does all. */
  public static void main(String[] arguments) {
    String part = arguments.length > 0 ? arguments[0] : "all";
    OptionalInt runs = Stream.of(arguments).skip(1).mapToInt(Integer::parseInt).findFirst();
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("verdicts", () -> FalseAlarms.print(runs.orElse(100)));
    for (String source : List.of("kaimal", "mann")) {
      parts.put(source + "-coverage", () -> IntervalCoverage.print(source, runs.orElse(1000)));
      parts.put(
          source + "-sets",
          () -> LoadCases.print(source, runs.orElse(source.equals("mann") ? 100 : 300)));
    }
    for (String model : List.of("von-karman", "npd", "general")) {
      parts.put(model + "-coverage", () -> IntervalCoverage.print(model, runs.orElse(1000)));
    }
    parts.put("sensitivity", () -> Sensitivity.ofRecords().print(runs.orElse(20)));
    parts.put("set-sensitivity", () -> Sensitivity.ofSets().print(runs.orElse(10)));
    if (!part.equals("all") && !parts.containsKey(part)) {
      throw new IllegalArgumentException("the parts are " + parts.keySet());
    }
    parts.forEach(
        (name, print) -> {
          if (part.equals("all") || part.equals(name)) {
            print.run();
          }
        });
  }
}
