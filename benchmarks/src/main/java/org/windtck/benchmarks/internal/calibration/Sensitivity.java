package org.windtck.benchmarks.internal.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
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

/**
 * The smallest defect that each criterion fails in 95 % of runs.
 *
 * @param keys of the plan
 * @param stride the dials' steps that are taken at once
 */
record Sensitivity(Map<String, Object> keys, List<Dial> dials, int stride) {
  private static final int MOST_STEPS = 40;

  static Sensitivity ofRecords() {
    return new Sensitivity(Map.of("speeds", 11, "records", 200), Dial.ALL, 1);
  }

  /** A set costs more, so it gets the dials of u alone, in coarser steps. */
  static Sensitivity ofSets() {
    return new Sensitivity(
        LoadCases.KEYS,
        Dial.ALL.stream()
            .filter(
                dial ->
                    dial.criterion()
                        .matches("sigma-u|length-scale|spectrum-u|coherence-c1|gust-tail-3s"))
            .toList(),
        2);
  }

  void print(int runs) {
    Runs.header("criterion", "defect", "size", "estimate against expected", "caught");
    Runs.repeat(dials.size(), index -> smallest(index, runs)).forEach(Runs::row);
  }

  private Object[] smallest(int index, int runs) {
    Dial dial = dials.get(index);
    for (int step = 0; step < MOST_STEPS; step += stride) {
      double size = dial.first() + step * dial.step();
      int missed = 0;
      DoubleSummaryStatistics shift = new DoubleSummaryStatistics();
      // A size is given up as soon as it has been missed too often.
      for (int run = 0; run < runs && missed <= runs / 20; run++) {
        Result result = judge(dial, size, 1_000_000L * (1000 + index) + 1000L * step + run);
        Measurement figures = result.finding().measurement();
        missed += result.verdict() == Verdict.FAIL ? 0 : 1;
        // A fault of single records has no estimate.
        if (figures != null) {
          shift.accept(figures.estimate() / Objects.requireNonNull(figures.expected()) - 1);
        }
      }
      if (missed <= runs / 20) {
        return new Object[] {
          "`" + dial.criterion() + "`",
          dial.what(),
          NumberText.of(size),
          shift.getCount() == 0
              ? ""
              : String.format(Locale.ROOT, "%+.1f %%", 100 * shift.getAverage()),
          (runs - missed) + " of " + runs
        };
      }
    }
    return new Object[] {"`" + dial.criterion() + "`", dial.what(), "not caught", "", ""};
  }

  /** The other criteria are off, which saves their time but leaves their share of the risk. */
  private Result judge(Dial dial, double size, long seed) {
    Map<String, String> others =
        Profile.builtIn("iec-kaimal").rules().byKey().keySet().stream()
            .filter(id -> !id.equals(dial.criterion()))
            .collect(Collectors.toMap(id -> id, id -> "off"));
    Map<String, Object> plan = new LinkedHashMap<>(keys);
    plan.put("limits", others);
    return Runs.of("defective", Map.of("defect", dial.id(), "size", size), Runs.seeded(plan, seed))
        .results()
        .stream()
        .filter(result -> result.check().name().equals(dial.criterion()))
        .findFirst()
        .orElseThrow();
  }
}
