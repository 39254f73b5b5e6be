package org.windtck.benchmarks.internal.calibration;

import java.util.OptionalInt;
import java.util.stream.Stream;

/** Prints the calibration tables as Markdown. All seeds are fixed, so a run repeats exactly. */
public final class Calibration {
  private Calibration() {}

  /** Takes a part's name and, optionally, its number of runs; without arguments it does all. */
  public static void main(String[] arguments) {
    String part = arguments.length > 0 ? arguments[0] : "all";
    OptionalInt runs = Stream.of(arguments).skip(1).mapToInt(Integer::parseInt).findFirst();
    switch (part) {
      case "coverage" -> Coverage.print(runs.orElse(1000));
      case "sensitivity" -> Sensitivity.print(runs.orElse(40));
      default ->
          throw new IllegalArgumentException("the parts are verdicts, coverage and sensitivity");
    }
  }
}
