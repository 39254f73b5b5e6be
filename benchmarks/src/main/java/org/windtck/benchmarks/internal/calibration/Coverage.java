package org.windtck.benchmarks.internal.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;

/** Counts the verdicts of runs of a correct source, and how often each interval holds the truth. */
final class Coverage {
  /** Runs under one heading. */
  record Column(String title, List<Run> runs) {}

  record Run(Verdict verdict, Map<String, Measurement> figures) {
    /**
     * Keeps the figures of some of a run's results, and shows on standard error what has failed.
     */
    static Run of(Certificate certificate, Predicate<Result> wanted) {
      Map<String, Measurement> figures = new LinkedHashMap<>();
      for (Result result : certificate.results()) {
        if (result.verdict() == Verdict.FAIL) {
          System.err.println(result.fullName() + ": " + result.finding().reason());
        }
        Measurement measured = result.finding().measurement();
        // A periodic generator's mean wind has no scatter.
        if (measured != null
            && wanted.test(result)
            && !result.check().criterion().startsWith("mean-")) {
          figures.put(
              result.check().name(),
              new Measurement(
                  measured.estimate(),
                  measured.interval(),
                  measured.expected(),
                  measured.limits(),
                  measured.unit(),
                  List.of()));
        }
      }
      return new Run(certificate.verdict(), figures);
    }
  }

  private Coverage() {}

  /** Prints the table; the truth of a criterion is its expected value in the last column. */
  static void print(List<Column> columns) {
    print(
        columns,
        (name, runs) ->
            Objects.requireNonNull(figures(name, runs).findFirst().orElseThrow().expected()));
  }

  /** Prints it for a profile that expects no one value; the truth is the last column's mean. */
  static void printAboutMean(List<Column> columns) {
    print(
        columns,
        (name, runs) ->
            figures(name, runs).mapToDouble(Measurement::estimate).average().orElseThrow());
  }

  private static void print(List<Column> columns, ToDoubleBiFunction<String, List<Run>> truth) {
    Runs.header(cells("coverage in %", columns, Column::title));
    List<Run> last = columns.get(columns.size() - 1).runs();
    for (String name : last.get(0).figures().keySet()) {
      double value = truth.applyAsDouble(name, last);
      Runs.row(cells("`" + name + "`", columns, column -> share(column, name, value)));
    }
    Runs.row(cells("runs", columns, column -> column.runs().size()));
    for (Verdict verdict : List.of(Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.FAIL)) {
      Runs.row(
          cells(
              verdict.id(),
              columns,
              column -> column.runs().stream().filter(run -> run.verdict() == verdict).count()));
    }
  }

  private static Object[] cells(String first, List<Column> columns, Function<Column, Object> cell) {
    return Stream.concat(Stream.of(first), columns.stream().map(cell)).toArray();
  }

  private static Stream<Measurement> figures(String name, List<Run> runs) {
    return runs.stream().flatMap(run -> Stream.ofNullable(run.figures().get(name)));
  }

  private static String share(Column column, String name, double truth) {
    List<Range> intervals =
        figures(name, column.runs())
            .flatMap(figures -> Stream.ofNullable(figures.interval()))
            .toList();
    return intervals.isEmpty()
        ? ""
        : Runs.percent(
            intervals.stream().filter(interval -> interval.contains(truth)).count(),
            intervals.size());
  }
}
