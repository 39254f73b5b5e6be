package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Point;

/**
 * The mean wind of one record.
 *
 * @param shear the exponent of the power law that fits its rows; NaN for one row, or without wind
 * @param upflow degrees by which it rises, in the row nearest the hub
 * @param yaw degrees by which it lies to the left of the record's u axis there
 * @param noise m/s by which the mean at a point scatters by chance; 0 in a whole period
 */
public record MeanFlow(double shear, double upflow, double yaw, double noise) {
  /** Ten-minute means lose their coherence over about this many metres. */
  private static final double REACH = 240;

  static final MeanFlow UNKNOWN = new MeanFlow(Double.NaN, 0, 0, Double.NaN);

  /** Takes the points' moments in the record's own axes, and their means along the wind. */
  static MeanFlow of(SummarySpec spec, List<Moments> raw, double[] means, boolean periodic) {
    List<Point> points = spec.shape().points();
    double hubRow = points.get(spec.shape().hubPoint()).z();
    SimpleRegression profile = new SimpleRegression();
    double[] sum = new double[3];
    for (int point = 0; point < means.length; point++) {
      profile.addData(Math.log(points.get(point).z()), Math.log(means[point]));
      if (points.get(point).z() == hubRow) {
        Totals.addScaled(sum, Arrays.copyOf(raw.get(point).mean(), 3), 1);
      }
    }
    double sigma =
        Math.sqrt(raw.stream().mapToDouble(point -> point.variance(0)).average().orElseThrow());
    double noise =
        spec.neighbours().stream()
            .filter(axis -> axis.dy() > 0)
            .mapToDouble(
                axis ->
                    Robust.median(
                            IntStream.range(0, axis.count())
                                .mapToDouble(
                                    pair ->
                                        Math.abs(
                                            means[axis.first()[pair]] - means[axis.second()[pair]]))
                                .toArray())
                        / Math.sqrt(Math.min(1, axis.spacing() / REACH)))
            .findFirst()
            .orElse(periodic ? 0 : sigma / 2);
    double level = Math.hypot(sum[0], sum[1]);
    // Wind with hardly any mean has no direction.
    boolean blows =
        Math.hypot(level, sum[2])
            > 0.5 * sigma * points.stream().filter(point -> point.z() == hubRow).count();
    return new MeanFlow(
        profile.getSlope(),
        blows ? Math.toDegrees(Math.atan2(sum[2], level)) : 0,
        blows ? Math.toDegrees(Math.atan2(sum[1], sum[0])) : 0,
        noise);
  }
}
