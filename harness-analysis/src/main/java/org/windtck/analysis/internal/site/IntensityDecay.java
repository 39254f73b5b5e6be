package org.windtck.analysis.internal.site;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Turbulence intensity against speed: TI = asymptote + excess · exp(−U/scale).
 *
 * @param asymptote the intensity in strong wind; NaN where there are too few records
 * @param scale in m/s
 */
public record IntensityDecay(Basis basis, double asymptote, double excess, double scale) {
  /** The fewest records that give an intensity. */
  public static final int FEWEST_RECORDS = 10;

  /** The fewest records to which the curve is fitted. */
  public static final int FEWEST_FITTED = 30;

  private static final double LEAST_SCALE = 0.5;
  private static final int SCALES = 60;

  /** About the 1 % point of F with 2 and many degrees of freedom. */
  private static final double SIGNIFICANT_F = 5;

  /** Standard errors of a slope that is no chance, though neighbouring records are alike. */
  private static final double SIGNIFICANT_RISE = 3;

  /** The least share by which the fastest tenth must exceed the faster half to stand in for it. */
  private static final double LEAST_RISE = 0.03;

  /** A curve that ends within this share below the lowest record has levelled off at it. */
  private static final double LEVELLED = 0.05;

  /** Where the asymptote comes from. */
  public enum Basis {
    /** The fitted curve. */
    DECAY,
    /** The mean of the faster half of the records, which are few or show no decay. */
    FASTER_HALF,
    /** The mean of the faster half, since the fitted curve ends below every record. */
    FIT_BELOW_RECORDS,
    /** The mean of the fastest tenth, since the intensity rises in strong wind, as over the sea. */
    FASTEST_TENTH,
    /** Nothing: there are too few records. */
    TOO_FEW_RECORDS
  }

  /**
   * Fits by least squares with weights U², since the scatter of TI falls as 1/U. The scale is held
   * to half the range of speeds, because a slower decay would put the asymptote where no record is.
   */
  public static IntensityDecay fit(double[] speeds, double[] intensities) {
    int count = speeds.length;
    if (count < FEWEST_RECORDS) {
      return new IntensityDecay(Basis.TOO_FEW_RECORDS, Double.NaN, 0, 1);
    }
    Percentile percentile = new Percentile();
    percentile.setData(speeds);
    double median = percentile.evaluate(50);
    double plateau = meanFrom(median, speeds, intensities);
    if (count >= FEWEST_FITTED && rises(median, speeds, intensities)) {
      double fastest = percentile.evaluate(Math.min(90, 100 - 100.0 * FEWEST_RECORDS / count));
      double strong = meanFrom(fastest, speeds, intensities);
      if (strong > (1 + LEAST_RISE) * plateau) {
        return new IntensityDecay(Basis.FASTEST_TENTH, strong, 0, 1);
      }
    }
    double mostScale = (percentile.evaluate(99) - percentile.evaluate(1)) / 2;
    if (count >= FEWEST_FITTED && mostScale > LEAST_SCALE) {
      // For a given scale the fit is linear, so a scan over scales cannot miss the optimum.
      Trial best =
          IntStream.rangeClosed(0, SCALES)
              .mapToObj(
                  i ->
                      Trial.of(
                          speeds,
                          intensities,
                          LEAST_SCALE * Math.pow(mostScale / LEAST_SCALE, (double) i / SCALES)))
              .max(Comparator.comparingDouble(Trial::explained))
              .orElseThrow();
      boolean significant =
          best.explained() * (count - 3) > 2 * SIGNIFICANT_F * (1 - best.explained());
      IntensityDecay curve = best.curve();
      double lowest = DoubleStream.of(intensities).min().orElseThrow();
      if (significant && curve.excess() > 0) {
        return curve.asymptote() > Math.max(plateau / 4, (1 - LEVELLED) * lowest)
            ? new IntensityDecay(
                Basis.DECAY, Math.max(lowest, curve.asymptote()), curve.excess(), curve.scale())
            : new IntensityDecay(Basis.FIT_BELOW_RECORDS, plateau, 0, 1);
      }
    }
    return new IntensityDecay(Basis.FASTER_HALF, plateau, 0, 1);
  }

  private static double meanFrom(double speed, double[] speeds, double[] intensities) {
    return IntStream.range(0, speeds.length)
        .filter(i -> speeds[i] >= speed)
        .mapToDouble(i -> intensities[i])
        .average()
        .orElseThrow();
  }

  private static boolean rises(double speed, double[] speeds, double[] intensities) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, speeds.length)
        .filter(i -> speeds[i] >= speed)
        .forEach(i -> line.addData(speeds[i], intensities[i]));
    return line.getSlope() > SIGNIFICANT_RISE * line.getSlopeStdErr();
  }

  /** Returns the curve's intensity at a speed. */
  public double at(double speed) {
    return asymptote + excess * Math.exp(-speed / scale);
  }

  /** The best curve of one scale, and the share of the variance that it explains. */
  private record Trial(IntensityDecay curve, double explained) {
    static Trial of(double[] speeds, double[] intensities, double scale) {
      double total = 0;
      double meanX = 0;
      double meanY = 0;
      double xx = 0;
      double xy = 0;
      double yy = 0;
      for (int i = 0; i < speeds.length; i++) {
        double weight = speeds[i] * speeds[i];
        double dx = Math.exp(-speeds[i] / scale) - meanX;
        double dy = intensities[i] - meanY;
        double share = weight / (total + weight);
        xx += total * share * dx * dx;
        xy += total * share * dx * dy;
        yy += total * share * dy * dy;
        meanX += share * dx;
        meanY += share * dy;
        total += weight;
      }
      double excess = xy / xx;
      boolean varies = yy > 1e-20 * total;
      return new Trial(
          new IntensityDecay(Basis.DECAY, meanY - excess * meanX, excess, scale),
          varies ? excess * xy / yy : 0);
    }
  }
}
