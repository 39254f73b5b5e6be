package org.windtck.engine.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Point;

/**
 * What is kept of each record of one shape.
 *
 * @param probes the points whose series are analysed, as indices into the shape's points
 * @param averagingTimes the running means, in seconds, for which gust factors are kept
 * @param crossComponents how many components, from u, have their cross-spectra kept
 * @param recordScales whether L_u is fitted to each record alone
 * @param rotorTime the seconds that {@link #ROTOR} stands for, by the mean speed in m/s
 */
public record Layout(
    Shape shape,
    int[] probes,
    List<Separation> separations,
    FrequencyBins bins,
    List<Double> averagingTimes,
    int crossComponents,
    boolean recordScales,
    DoubleUnaryOperator rotorTime) {

  /** The averaging time that matches a rotor, which depends on the speed. */
  public static final double ROTOR = -1;

  private static final int LEAST_WINDOWED = 8;

  /** Lays out the summaries of a shape. */
  public static Layout of(Shape shape, List<Double> averagingTimes) {
    int[] probes = Probes.of(shape.points());
    return new Layout(
        shape,
        probes,
        Separation.among(pick(shape, probes)),
        new FrequencyBins(shape.samples(), shape.timeStep()),
        List.copyOf(averagingTimes),
        1,
        false,
        speed -> Double.NaN);
  }

  /** Returns the layout that also keeps the cross-spectra of v and w, where records have them. */
  public Layout withAllCrossSpectra() {
    return new Layout(
        shape,
        probes,
        separations,
        bins,
        averagingTimes,
        shape.components(),
        recordScales,
        rotorTime);
  }

  /** Returns the layout that also fits L_u to each record. */
  public Layout withRecordScales() {
    return new Layout(
        shape, probes, separations, bins, averagingTimes, crossComponents, true, rotorTime);
  }

  /** Returns the layout for a rotor whose averaging time follows from the speed. */
  public Layout withRotor(DoubleUnaryOperator seconds) {
    return new Layout(
        shape, probes, separations, bins, averagingTimes, crossComponents, recordScales, seconds);
  }

  /** Returns the seconds that one of the averaging times has at a mean speed in m/s. */
  public double seconds(double averagingTime, double speed) {
    return averagingTime == ROTOR ? rotorTime.applyAsDouble(speed) : averagingTime;
  }

  /** Returns the samples in each running mean at a mean speed in m/s. */
  int[] windows(double speed) {
    return averagingTimes.stream()
        .mapToInt(time -> GustFactor.window(seconds(time, speed), shape.timeStep()))
        .toArray();
  }

  /** Says whether cross-spectra are Welch's, whose window keeps real wind's trends from leaking. */
  public boolean isWindowed() {
    return shape.origin().isReal() && probes.length > 1 && shape.samples() >= LEAST_WINDOWED;
  }

  /** Returns the layout of records that have the probes alone. */
  Layout ofProbesAlone() {
    Shape alone =
        new Shape(
            probePoints(),
            shape.timeStep(),
            shape.samples(),
            shape.components(),
            shape.hubHeight(),
            shape.origin());
    return new Layout(
        alone,
        IntStream.range(0, probes.length).toArray(),
        separations,
        bins,
        averagingTimes,
        crossComponents,
        recordScales,
        rotorTime);
  }

  /** Returns the positions of the probes. */
  public List<Point> probePoints() {
    return pick(shape, probes);
  }

  private static List<Point> pick(Shape shape, int[] probes) {
    return Arrays.stream(probes).mapToObj(shape.points()::get).toList();
  }

  /** Returns the mean at hub height from the means at all points, or NaN if the hub is outside. */
  public double atHub(double[] pointMeans) {
    double hub = shape.hubHeight();
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (Point point : shape.points()) {
      if (point.z() <= hub + 1e-3) {
        below = Math.max(below, point.z());
      }
      if (point.z() >= hub - 1e-3) {
        above = Math.min(above, point.z());
      }
    }
    double lower = rowMean(pointMeans, below);
    double upper = rowMean(pointMeans, above);
    if (above - below <= 2e-3) {
      return lower;
    }
    // Between two rows, a power law is exact for the standard's profile and close for others.
    return below > 0 && lower > 0 && upper > 0
        ? lower * Math.pow(upper / lower, Math.log(hub / below) / Math.log(above / below))
        : lower + (upper - lower) * (hub - below) / (above - below);
  }

  private double rowMean(double[] pointMeans, double height) {
    return IntStream.range(0, pointMeans.length)
        .filter(point -> shape.points().get(point).z() == height)
        .mapToDouble(point -> pointMeans[point])
        .average()
        .orElse(Double.NaN);
  }
}
