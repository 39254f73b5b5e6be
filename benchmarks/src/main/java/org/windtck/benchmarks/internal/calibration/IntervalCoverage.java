package org.windtck.benchmarks.internal.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;

/** How often each reported interval holds the truth, for the Kaimal generator at 11 m/s. */
final class IntervalCoverage {
  private static final List<Integer> RECORDS = List.of(6, 24, 200);

  private IntervalCoverage() {}

  private record Run(Verdict verdict, Map<String, Measurement> figures) {}

  /** Prints the table; the largest samples get a share of the runs, since they cost the most. */
  static void print(int runs) {
    List<List<Run>> bySize =
        RECORDS.stream()
            .map(
                records ->
                    Runs.repeat(
                        records > 100 ? runs * 2 / 5 : runs,
                        index -> run(records, 1_000_000L * records + index)))
            .toList();
    List<Run> largest = bySize.get(bySize.size() - 1);
    Runs.header(
        Stream.concat(
                Stream.of("coverage in %"), RECORDS.stream().map(records -> records + " records"))
            .toArray());
    largest
        .get(0)
        .figures()
        .forEach(
            (name, figures) -> {
              // The expected gust figures are themselves simulated; all the large runs together are
              // closer.
              double truth =
                  name.startsWith("gust")
                      ? largest.stream()
                          .mapToDouble(
                              run -> Objects.requireNonNull(run.figures().get(name)).estimate())
                          .average()
                          .orElseThrow()
                      : Objects.requireNonNull(figures.expected());
              Runs.row(
                  Stream.concat(
                          Stream.of("`" + name + "`"),
                          bySize.stream()
                              .map(
                                  sample ->
                                      Runs.percent(
                                          sample.stream()
                                              .filter(run -> covers(run.figures().get(name), truth))
                                              .count(),
                                          sample.size())))
                      .toArray());
            });
    Runs.row(
        Stream.concat(
                Stream.of("runs that failed"),
                bySize.stream()
                    .map(
                        sample ->
                            sample.stream().filter(run -> run.verdict() == Verdict.FAIL).count()
                                + " of "
                                + sample.size()))
            .toArray());
  }

  private static boolean covers(@Nullable Measurement figures, double truth) {
    Range interval = figures == null ? null : figures.interval();
    return interval != null && interval.contains(truth);
  }

  private static Run run(int records, long seed) {
    Certificate certificate =
        Runs.of(
            "kaimal",
            Map.of(),
            Runs.seeded(Map.of("speeds", 11, "records", records, "min-records", records), seed));
    Map<String, Measurement> figures = new LinkedHashMap<>();
    for (Result result : certificate.results()) {
      // A periodic generator's mean has no scatter, so its interval is a point.
      if (result.finding().measurement() != null
          && !result.check().criterion().equals("mean-speed")) {
        figures.put(result.check().name(), result.finding().measurement());
      }
    }
    return new Run(certificate.verdict(), figures);
  }
}
