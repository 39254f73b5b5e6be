package org.windtck.reports.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.windtck.api.InputFile;
import org.windtck.api.Point;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Scope;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Made-up runs that look like real ones. */
final class Samples {
  static final Instant START = Instant.parse("2026-03-01T10:15:30Z");
  static final Condition RATED = new Condition(11.0, 90.0, "B", null, "");

  private Samples() {}

  static Certificate of(Result... results) {
    return of(List.of(results), false, START);
  }

  static Certificate of(List<Result> results, boolean tolerant, Instant start) {
    return new Certificate(
        start,
        start.plusMillis(4250),
        Map.of("seed", 1),
        tolerant,
        false,
        List.of(),
        results,
        List.of(),
        List.of());
  }

  static Result result(String criterion, Verdict verdict) {
    return new Result(
        "acme",
        RATED,
        new Check(criterion, null, "Title", "Method."),
        24,
        Finding.of(verdict, "Why."));
  }

  static Result measured(Measurement measurement) {
    Finding finding = new Finding(Verdict.PASS, measurement, "Why.", Map.of(), List.of());
    return new Result(
        "acme", RATED, new Check("length-scale", null, "Title", "Method."), 200, finding);
  }

  static FileReport file(String name, Verdict verdict, double sigma) {
    return new FileReport(
        "wind/" + name,
        verdict.id(),
        "reason of " + name,
        RATED.label(),
        "",
        11.0,
        11.0,
        sigma,
        1.0,
        null,
        null,
        null,
        600.0,
        null,
        "9f".repeat(32));
  }

  /** Returns a run in which every free text is the given one. */
  static Certificate named(String text) {
    double[] values = {0, 1};
    List<Exhibit> exhibits =
        List.of(
            new Chart(
                text,
                text,
                new Axis(text, false, List.of(text)),
                Axis.linear(text),
                List.of(Layer.of(text, Layer.Mark.LINE, 0, values, values))),
            new GridMap(text, text, text, Point.grid(2, 1, 9, 9, 90), values, 0, 1),
            new Table(text, text, List.of(text), List.of(List.of(text))));
    Condition condition = Condition.named(text);
    Measurement measurement =
        new Measurement(-0.5, null, null, new Limits(new Range(0, 1), text, true), text);
    Finding finding = new Finding(Verdict.FAIL, measurement, text, Map.of(text, text), exhibits);
    SourceReport source =
        new SourceReport(
            text,
            SourceInfo.of("id", text, text).withDescription(text),
            "recorded",
            text,
            List.of(new ConditionReport(condition, 1, text, List.of())),
            List.of(),
            Map.of(text, 1L),
            List.of(text));
    Result result = new Result(text, condition, new Check(text, text, text, text), 1, finding);
    return new Certificate(
        START,
        START,
        Map.of(text, text),
        false,
        false,
        List.of(source),
        List.of(result),
        List.of(text),
        exhibits);
  }

  /** Returns 25 results at each of three speeds, of a source whose length scale is too short. */
  static Certificate realistic() {
    List<Result> results = new ArrayList<>();
    List<ConditionReport> conditions = new ArrayList<>();
    for (double speed : new double[] {6, 11, 20}) {
      Condition condition = new Condition(speed, 90.0, "B", null, "");
      results.addAll(resultsAt(condition, speed));
      List<Long> seeds = LongStream.rangeClosed(1, 200).boxed().toList();
      conditions.add(new ConditionReport(condition, 200, "5 × 5 points, 5 Hz, 600 s", seeds));
    }
    SourceReport source =
        new SourceReport(
            "acme-wind",
            SourceInfo.of("acme-wind", "Made-up Vendor", "2.4.1")
                .withDescription("A spectral generator"),
            "synthetic",
            "iec-kaimal",
            conditions,
            List.of(new InputFile(Path.of("models/acme.cfg"), "9f".repeat(32))),
            Map.of("shorter than 600 s", 2L),
            List.of("The source seems to rescale each record to σ₁."),
            new Scope(
                "",
                List.of(),
                List.of(),
                List.of(
                    file("a", Verdict.PASS, 10.5),
                    file("b", Verdict.NOT_APPLICABLE, 9.5),
                    file("c", Verdict.PASS, -2))));
    return new Certificate(
        START,
        START.plusSeconds(5),
        Map.of("speeds", List.of(6, 11, 20)),
        false,
        true,
        List.of(source),
        results,
        List.of("All figures are made up."),
        SampleExhibits.ranking());
  }

  private static List<Result> resultsAt(Condition at, double speed) {
    List<Result> results = new ArrayList<>();
    results.add(worded(at, "contract", Verdict.PASS, "All 200 records are finite and distinct."));
    results.add(judged(at, "mean-speed", null, speed, 1.001, "m/s", SampleExhibits.scattered(9)));
    for (String axis : List.of("u", "v", "w")) {
      results.add(
          judged(at, "sigma-" + axis, null, 0.18 * speed, 0.98, "m/s", SampleExhibits.grid(60)));
      results.add(
          judged(
              at,
              "spectrum-" + axis,
              null,
              1,
              axis.equals("u") ? 1.14 : 1.03,
              "",
              SampleExhibits.octaves()));
    }
    results.add(judged(at, "uniformity", null, 1, 1.04, "", SampleExhibits.grid(5)));
    results.add(judged(at, "length-scale", null, 340.2, 0.52, "m", SampleExhibits.spectrum(speed)));
    for (String variant : new String[] {null, "lateral", "vertical", "inclined"}) {
      results.add(judged(at, "coherence-c1", variant, 12, 1.02, "", SampleExhibits.coherence()));
      results.add(judged(at, "coherence-c2", variant, 0.12, 0.95, "", SampleExhibits.coherence()));
    }
    for (String span : List.of("3s", "10s")) {
      results.add(judged(at, "gust-mean-" + span, null, 2.5, 1.01, "", SampleExhibits.histogram()));
      results.add(judged(at, "gust-cov-" + span, null, 0.17, 0.93, "", SampleExhibits.histogram()));
      results.add(judged(at, "gust-tail-" + span, null, 6.1, 1.05, "", SampleExhibits.gumbel()));
    }
    results.add(
        worded(at, "eddy-tilt", Verdict.NOT_APPLICABLE, "The profile has no shear distortion."));
    return results;
  }

  private static Result worded(Condition at, String id, Verdict verdict, String reason) {
    return new Result(
        "acme-wind",
        at,
        new Check(id, null, "Title of " + id, "Every record is checked."),
        200,
        Finding.of(verdict, reason));
  }

  private static Result judged(
      Condition at,
      String id,
      String variant,
      double expected,
      double ratio,
      String unit,
      Exhibit exhibit) {
    double estimate = expected * ratio;
    Range interval = new Range(0.97 * estimate, 1.03 * estimate);
    boolean overridden = id.equals("uniformity");
    Limits limits =
        new Limits(
            new Range(0.85 * expected, 1.15 * expected),
            (overridden ? "Plan" : "WindTCK default") + ": ±15 %",
            overridden);
    Verdict doubt = limits.range().excludes(interval) ? Verdict.FAIL : Verdict.INCONCLUSIVE;
    Verdict verdict = limits.range().contains(interval) ? Verdict.PASS : doubt;
    String reason =
        "The estimate is "
            + NumberText.of(estimate, unit)
            + " ("
            + NumberText.of(interval)
            + "), against limits of "
            + NumberText.of(limits.range())
            + ".";
    Finding finding =
        new Finding(
            verdict,
            new Measurement(estimate, interval, expected, limits, unit),
            reason,
            Map.of("Textbook value", NumberText.of(expected, unit)),
            List.of(exhibit));
    String method =
        "The estimator is applied to the source and to the reference model, at the same record length, rate and points. The interval comes from resampling records.";
    return new Result(
        "acme-wind", at, new Check(id, variant, "Title of " + id, method), 200, finding);
  }
}
