package org.windtck.engine.internal.turbulence.summary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.Point;
import org.windtck.api.Stability;
import org.windtck.api.WindRecord;

/**
 * What is kept of a measured record's hub point to describe the site. No criterion judges it.
 *
 * @param direction where the wind comes from in degrees, or NaN
 * @param lengthScale L_u in metres, or NaN
 * @param gustFactors k_p for each of {@link #AVERAGING_TIMES}, at the record's own speed; NaN where
 *     the instrument is too slow, and none without samples
 */
public record SiteFacts(
    double direction, @Nullable Stability stability, double lengthScale, double[] gustFactors) {
  /** In seconds. */
  public static final List<Double> AVERAGING_TIMES =
      List.of(0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 30.0);

  /** Those of modelled wind. */
  static final SiteFacts NONE = ofDirection(Double.NaN);

  static SiteFacts ofDirection(double direction) {
    return new SiteFacts(direction, null, Double.NaN, new double[0]);
  }

  /** Takes u along the mean wind as {@code [probe][step]}, and the mean speed in m/s. */
  static SiteFacts of(SummarySpec spec, WindRecord record, double[][] u, double speed) {
    if (record.topFrequency().isEmpty()) {
      return NONE;
    }
    RecordShape shape = spec.shape();
    double top = record.topFrequency().getAsDouble();
    Point hub = shape.points().get(shape.hubPoint());
    List<Point> probes = spec.probePoints();
    Point nearest = Collections.min(probes, Comparator.comparingDouble(hub::distanceTo));
    double[] series = u[probes.indexOf(nearest)].clone();
    double[] gustFactors =
        AVERAGING_TIMES.stream()
            .mapToDouble(
                seconds ->
                    shape.timeStep() > seconds || Davenport.CUTOFF_TIMES_AVERAGING / seconds > top
                        ? Double.NaN
                        : GustFactor.of(
                            series, shape.samples(), GustFactor.window(seconds, shape.timeStep())))
            .toArray();
    Fourier.of(shape.samples()).forward(series);
    return new SiteFacts(
        record.direction().orElse(Double.NaN),
        record.stability().orElse(null),
        ProbeSpectra.lengthScale(shape, series, speed, top),
        gustFactors);
  }
}
