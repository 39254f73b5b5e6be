package org.windtck.benchmarks.internal.calibration;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.drift.DriftSearch;
import org.windtck.engine.internal.drift.Snapshot;

/** How often a correct source fails its whole plan, or drifts against itself with new seeds. */
final class FalseAlarms {
  private static final double THRESHOLD = 0.02;

  private static final List<Correct> SOURCES =
      List.of(
          new Correct("kaimal", Map.of(), "iec-kaimal", 0.68),
          new Correct("kaimal", new TreeMap<>(Map.of("amplitudes", "fixed")), "iec-kaimal", 0.2),
          new Correct(
              "kaimal",
              new TreeMap<>(Map.of("amplitudes", "fixed", "rescale", "hub")),
              "iec-kaimal",
              0.1),
          new Correct("mann", Map.of(), "iec-mann", 0.02));

  /** A correct source, and its share of the runs. */
  private record Correct(String id, Map<String, String> options, String profile, double share) {}

  private record Run(Verdict verdict, double records, Snapshot snapshot) {}

  private FalseAlarms() {}

  static void print(int runs) {
    Runs.header(
        "source",
        "runs",
        "pass",
        "inconclusive",
        "fail",
        "mean records for each speed",
        "drift from the run before");
    for (int kind = 0; kind < SOURCES.size(); kind++) {
      Correct source = SOURCES.get(kind);
      long firstSeed = 10_000L * (kind + 1);
      List<Run> done =
          Runs.repeat(
              (int) Math.max(2, Math.round(source.share() * runs)),
              index -> run(source, firstSeed + index));
      Function<Verdict, Long> count =
          verdict -> done.stream().filter(run -> run.verdict() == verdict).count();
      long drifted =
          IntStream.range(1, done.size())
              .filter(
                  index ->
                      DriftSearch.compare(
                              done.get(index - 1).snapshot(), done.get(index).snapshot(), THRESHOLD)
                          .stream()
                          .anyMatch(change -> change.kind().isRegression()))
              .count();
      Runs.row(
          "`" + source.id() + "`" + (source.options().isEmpty() ? "" : " " + source.options()),
          done.size(),
          count.apply(Verdict.PASS),
          count.apply(Verdict.INCONCLUSIVE),
          count.apply(Verdict.FAIL),
          Math.round(done.stream().mapToDouble(Run::records).average().orElseThrow()),
          drifted + " of " + (done.size() - 1));
    }
  }

  private static Run run(Correct source, long seed) {
    Certificate certificate =
        Runs.of(
            source.id(), source.options(), Runs.seeded(Map.of("profile", source.profile()), seed));
    certificate.results().stream()
        .filter(
            result -> result.verdict() == Verdict.FAIL || result.verdict() == Verdict.INCONCLUSIVE)
        .forEach(
            result ->
                System.err.println(
                    "seed " + seed + ", " + result.fullName() + ": " + result.finding().reason()));
    return new Run(
        certificate.verdict(),
        certificate.sources().get(0).conditions().stream()
            .mapToInt(ConditionReport::records)
            .average()
            .orElseThrow(),
        Snapshot.of(certificate));
  }
}
