package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;

/** Finds points whose changes, or whose mean, are unlike those of the rest of the grid. */
final class PointFaults {
  /** A little beyond the usual limits on σ. */
  private static final double TOLERATED = 1.2;

  /** Scaling each point to a fixed σ gives each its own factor, but never this one. */
  private static final double MOST_RESCALING = 3;

  /** White noise changes by √2 σ from step to step. */
  private static final double NEARLY_WHITE = 1.35;

  /** A mean may depart from a smooth field by this share of the speed. */
  private static final double SMOOTH = 0.05;

  /** The curvature of U against ln z, over U, of a power law with the exponent 0.55. */
  private static final double MOST_CURVATURE = 0.15;

  private PointFaults() {}

  /** Compares each point with the probes, which the other criteria hold to the model. */
  static Optional<RecordFault> roughness(SummarySpec spec, FieldMaps maps) {
    RecordShape shape = spec.shape();
    for (int c = 0; c < maps.steps().length && shape.points().size() > 1; c++) {
      double[] sigmas = Arrays.stream(maps.steps()[c]).map(Math::sqrt).toArray();
      double usual =
          Robust.median(Arrays.stream(spec.probes()).mapToDouble(probe -> sigmas[probe]).toArray());
      double[] ratios = Arrays.stream(sigmas).map(sigma -> sigma / usual).toArray();
      StepNoise noise = maps.noise().get(c);
      double steps = (double) maps.records() * shape.samples();
      double tolerated = tolerated(spec, ratios, maps.variances()[c], noise.logError(steps));
      int[] odd =
          IntStream.range(0, ratios.length)
              .filter(
                  point ->
                      usual > 0
                          && ratios[point] > 0
                          && noise.excludes(ratios[point], tolerated, steps))
              .toArray();
      if (odd.length > 0) {
        int worst =
            Arrays.stream(odd)
                .boxed()
                .max(Comparator.comparingDouble(point -> Math.abs(Math.log(ratios[point]))))
                .orElseThrow();
        double whiteness = Math.sqrt(maps.steps()[c][worst] / maps.variances()[c][worst]);
        double strength =
            Math.sqrt(maps.variances()[c][worst] / Robust.median(maps.variances()[c]));
        String symbol = Component.values()[c].symbol();
        String cause =
            whiteness > NEARLY_WHITE && ratios[worst] > 1
                ? "it is white noise there"
                : "σ there is " + NumberText.percent(strength) + " of the usual";
        return Optional.of(
            new RecordFault(
                "uniformity",
                symbol
                    + " differs over the grid: at "
                    + Places.of(shape, worst, odd)
                    + " it changes from step to step by "
                    + NumberText.percent(ratios[worst])
                    + " of what the analysed points do, and "
                    + cause,
                "changes of " + symbol + ", relative",
                ratios));
      }
    }
    return Optional.empty();
  }

  private static double tolerated(
      SummarySpec spec, double[] ratios, double[] variances, double chance) {
    double[] logs =
        Arrays.stream(spec.probes()).mapToDouble(probe -> Math.log(ratios[probe])).toArray();
    double ofSigma =
        Robust.scatter(
            Arrays.stream(spec.probes())
                .mapToDouble(probe -> Math.log(variances[probe]) / 2)
                .toArray());
    // Left alone, σ scatters far more than the changes do; it is the other way round after
    // rescaling.
    boolean rescaled =
        Math.sqrt(StatUtils.variance(logs)) > 2 * ofSigma
            && Robust.scatter(logs) > Math.max(ofSigma, chance / 4);
    return rescaled ? MOST_RESCALING : TOLERATED;
  }

  /**
   * Compares each mean with the line between its two neighbours, which in height runs against ln z.
   */
  static Optional<RecordFault> mean(SummarySpec spec, FieldMaps maps) {
    List<Point> points = spec.shape().points();
    double[] means = maps.means();
    double speed = Math.abs(Robust.median(means));
    double[] excess = new double[means.length];
    double[] residuals = new double[means.length];
    for (Neighbours axis : spec.neighbours()) {
      int[] next = new int[means.length];
      Arrays.fill(next, -1);
      IntStream.range(0, axis.count())
          .forEach(pair -> next[axis.first()[pair]] = axis.second()[pair]);
      double chance =
          (StepNoise.NEVER - 1)
              * maps.meanNoise()
              * Math.sqrt(Math.min(1, axis.spacing() / 60) / maps.records());
      for (int pair = 0; pair < axis.count(); pair++) {
        int low = axis.first()[pair];
        int middle = axis.second()[pair];
        int high = next[middle];
        if (high >= 0 && points.get(low).z() > 0) {
          double below = Math.log(points.get(middle).z() / points.get(low).z());
          double above = Math.log(points.get(high).z() / points.get(middle).z());
          double residual =
              means[middle]
                  - means[low]
                  - (means[high] - means[low]) * (axis.dz() > 0 ? below / (below + above) : 0.5);
          double beyond =
              Math.abs(residual) - chance - speed * (SMOOTH + MOST_CURVATURE * below * above);
          if (beyond > excess[middle]) {
            excess[middle] = beyond;
            residuals[middle] = residual;
          }
        }
      }
    }
    return IntStream.range(0, means.length)
        .filter(point -> excess[point] > 0 && speed > SummarySpec.CALM)
        .boxed()
        .max(Comparator.comparingDouble(point -> excess[point]))
        .map(
            point ->
                new RecordFault(
                    "mean-field",
                    "the mean wind is not smooth: at "
                        + NumberText.of(points.get(point))
                        + " it is "
                        + NumberText.of(means[point], "m/s")
                        + ", but the points on both sides give "
                        + NumberText.of(means[point] - residuals[point]),
                    "mean speed (m/s)",
                    means));
  }
}
