package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.Point;
import org.windtck.api.TenMinuteStatistics;

/** Puts a logger's ten-minute statistics into the form of a record's summary. */
public final class LoggedSummary {
  private LoggedSummary() {}

  /** Returns the shape of the series that the statistics were taken of. */
  public static RecordShape shape(TenMinuteStatistics logged) {
    // Criteria name their averaging time to a tenth of a second.
    double gustTime = Math.rint(10 * logged.gustTime().orElse(Double.NaN)) / 10;
    return new RecordShape(
        List.of(new Point(0, logged.height())),
        logged.sampleTime(),
        (int) Math.max(1, Math.round(RecordShape.RECORD_SECONDS / logged.sampleTime())),
        1,
        logged.height(),
        new RecordOrigin(RecordOrigin.Kind.STATISTICS, gustTime, false));
  }

  /** Lays out the summaries of such a shape. */
  public static SummarySpec spec(RecordShape shape) {
    return SummarySpec.of(
        shape,
        SummarySpec.Needs.gusts(
            Stream.of(shape.origin().gustTime()).filter(Double::isFinite).toList()),
        null);
  }

  /** Returns a summary without spectra, whose gust factor has the σ of the raw samples. */
  public static RecordSummary of(SummarySpec spec, TenMinuteStatistics logged) {
    Totals totals = Totals.zero(spec);
    totals.pointMeans()[0] = logged.mean();
    totals.pointVariances()[0][0] = logged.sigma() * logged.sigma();
    totals.covariances()[0][0] = totals.pointVariances()[0][0];
    double[][] gustFactors =
        logged.maximum().stream()
            .mapToObj(gust -> new double[] {(gust - logged.mean()) / logged.sigma()})
            .toArray(double[][]::new);
    return new RecordSummary(
        "",
        true,
        List.of(),
        new long[0],
        List.of(),
        totals,
        new RecordFacts(
            logged.mean(),
            MeanFlow.UNKNOWN,
            Double.NaN,
            gustFactors,
            new double[0],
            Double.POSITIVE_INFINITY,
            List.of(
                new Strength(
                    logged.sigma(),
                    logged.sigma(),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN)),
            new double[0],
            new double[0],
            SiteFacts.ofDirection(logged.direction().orElse(Double.NaN))),
        null);
  }
}
