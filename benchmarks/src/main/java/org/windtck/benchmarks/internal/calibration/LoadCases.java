package org.windtck.benchmarks.internal.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;

/** Runs each generator as DLC 1.2: six seeds at each of eleven speeds, judged as a set. */
final class LoadCases {
  private static final Map<String, Object> KEYS =
      Map.of(
          "seeds",
          6,
          "speeds",
          "4:24:2",
          "time-step",
          0.5,
          "grid",
          Map.of("columns", 5, "rows", 5, "width", 100, "height", 100));

  private LoadCases() {}

  /** Returns the plan keys of a set that is held to a model. */
  static Map<String, Object> keys(String model) {
    Map<String, Object> keys = new LinkedHashMap<>(KEYS);
    keys.put("profile", "iec-" + model);
    return keys;
  }

  static boolean isPooled(Result result) {
    return result.condition().speed() == null;
  }

  static void print(String source, int sets) {
    Coverage.print(
        List.of(
            new Coverage.Column(
                source + " sets", Runs.repeat(sets, index -> run(source, 66_000_000L + index)))));
  }

  private static Coverage.Run run(String source, long seed) {
    Certificate certificate = Runs.of(source, Map.of(), Runs.seeded(keys(source), seed));
    certificate.results().stream()
        .filter(result -> result.counted() == Verdict.INCONCLUSIVE)
        .forEach(
            result ->
                System.err.println(
                    "seed " + seed + ", " + result.fullName() + ": " + result.finding().reason()));
    return Coverage.Run.of(certificate, LoadCases::isPooled);
  }
}
