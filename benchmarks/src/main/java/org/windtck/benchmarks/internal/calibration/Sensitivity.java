package org.windtck.benchmarks.internal.calibration;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.windtck.benchmarks.internal.defects.Dial;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.settings.Profile;

/** The smallest defect that each criterion fails in 95 % of runs, at 11 m/s. */
final class Sensitivity {
  private static final int RECORDS = 200;
  private static final int MOST_STEPS = 40;

  private Sensitivity() {}

  static void print(int runs) {
    Runs.header("criterion", "defect", "size", "estimate against expected", "caught");
    Runs.repeat(Dial.ALL.size(), index -> smallest(index, runs)).forEach(Runs::row);
  }

  private static Object[] smallest(int index, int runs) {
    Dial dial = Dial.ALL.get(index);
    for (int step = 0; step < MOST_STEPS; step++) {
      double size = dial.first() + step * dial.step();
      int missed = 0;
      double shift = 0;
      // A size is given up as soon as it has been missed too often.
      for (int run = 0; run < runs && missed <= runs / 20; run++) {
        Result result = judge(dial, size, 1_000_000L * (1000 + index) + 1000L * step + run);
        Measurement figures = Objects.requireNonNull(result.finding().measurement());
        missed += result.verdict() == Verdict.FAIL ? 0 : 1;
        shift += (figures.estimate() / Objects.requireNonNull(figures.expected()) - 1) / runs;
      }
      if (missed <= runs / 20) {
        return new Object[] {
          "`" + dial.criterion() + "`",
          dial.what(),
          NumberText.of(size),
          String.format(Locale.ROOT, "%+.1f %%", 100 * shift),
          (runs - missed) + " of " + runs
        };
      }
    }
    return new Object[] {"`" + dial.criterion() + "`", dial.what(), "not caught", "", ""};
  }

  /** The other criteria are off, which saves their time but leaves their share of the risk. */
  private static Result judge(Dial dial, double size, long seed) {
    Map<String, String> others =
        Profile.builtIn("iec-kaimal").rules().byKey().keySet().stream()
            .filter(id -> !id.equals(dial.criterion()))
            .collect(Collectors.toMap(id -> id, id -> "off"));
    return Runs.of(
            "defective",
            Map.of("defect", dial.id(), "size", size),
            Runs.seeded(Map.of("speeds", 11, "records", RECORDS, "limits", others), seed))
        .results()
        .stream()
        .filter(result -> result.check().name().equals(dial.criterion()))
        .findFirst()
        .orElseThrow();
  }
}
