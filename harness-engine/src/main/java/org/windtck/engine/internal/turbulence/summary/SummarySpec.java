package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.gust.GustFactor;
import org.windtck.analysis.internal.gust.RotorFilter;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Point;

/**
 * What is kept of each record of one shape.
 *
 * @param probes the points whose series are analysed, as indices into the shape's points
 * @param rotor what {@link #ROTOR} stands for, if there is one
 * @param disc the points that a rotor feels, where the grid holds one
 */
public record SummarySpec(
    RecordShape shape,
    int[] probes,
    List<Separation> separations,
    FrequencyBins bins,
    Needs needs,
    @Nullable Rotor rotor,
    List<Neighbours> neighbours,
    Optional<RotorDisc> disc) {

  /** The least speed in m/s at which a model is taken. */
  public static final double CALM = 0.1;

  /** The averaging time that matches a rotor, which depends on the speed. */
  public static final double ROTOR = -1;

  private static final int LEAST_WINDOWED = 8;

  /** In seconds. */
  private static final double SHORTEST_WINDOW = 1;

  private static final double LONGEST_WINDOW = 12;

  /**
   * What criteria need beyond that which is always kept.
   *
   * @param averagingTimes the running means, in seconds, for which gust factors are kept
   * @param allCrossSpectra whether those of v and w are kept too
   * @param recordScales whether L_u is fitted to each record alone
   */
  public record Needs(List<Double> averagingTimes, boolean allCrossSpectra, boolean recordScales) {
    public static final Needs NOTHING = new Needs(List.of(), false, false);
    public static final Needs ALL_CROSS_SPECTRA = new Needs(List.of(), true, false);
    public static final Needs RECORD_SCALES = new Needs(List.of(), false, true);

    /** Returns the need for gust factors after running means of some seconds. */
    public static Needs gusts(List<Double> seconds) {
      return new Needs(seconds, false, false);
    }

    /** Returns what serves both. */
    public Needs and(Needs other) {
      return new Needs(
          Stream.concat(averagingTimes.stream(), other.averagingTimes.stream()).distinct().toList(),
          allCrossSpectra || other.allCrossSpectra,
          recordScales || other.recordScales);
    }
  }

  /** A rotor that averages gusts: its radius, and the wind's L_u, both in metres. */
  public record Rotor(double radius, double lengthScale) {}

  /** Lays out the summaries of a shape. */
  public static SummarySpec of(RecordShape shape, Needs needs, @Nullable Rotor rotor) {
    int[] probes = ProbeChoice.of(shape.points());
    return new SummarySpec(
        shape,
        probes,
        Separation.among(pick(shape, probes)),
        new FrequencyBins(shape.samples(), shape.timeStep()),
        needs,
        rotor,
        Neighbours.among(shape.points()),
        shape.origin().isReal()
            ? Optional.empty()
            : RotorDisc.in(
                shape, rotor == null ? OptionalDouble.empty() : OptionalDouble.of(rotor.radius())));
  }

  /**
   * Returns the samples in a mean over which neighbours are compared, at a mean speed in m/s. It is
   * about the time whose changes they share by half, which tells most about them.
   */
  public int neighbourWindow(double speed) {
    double spacing = neighbours.stream().mapToDouble(Neighbours::spacing).max().orElse(0);
    return GustFactor.window(
        Math.min(LONGEST_WINDOW, Math.max(SHORTEST_WINDOW, 5 * spacing / Math.max(speed, 1))),
        shape.timeStep());
  }

  /** Returns the running means, in seconds, for which gust factors are kept. */
  public List<Double> averagingTimes() {
    return needs.averagingTimes();
  }

  /** Returns how many components, from u, have their cross-spectra kept. */
  public int crossComponents() {
    return needs.allCrossSpectra() ? shape.components() : 1;
  }

  /** Returns the seconds that one of the averaging times has at a mean speed in m/s. */
  public double seconds(double averagingTime, double speed) {
    return averagingTime == ROTOR && rotor != null
        ? new RotorFilter(rotor.radius(), rotor.lengthScale(), speed > CALM ? speed : CALM)
            .averagingTime()
        : averagingTime;
  }

  /** Returns the samples in each running mean at a mean speed in m/s. */
  int[] windows(double speed) {
    return averagingTimes().stream()
        .mapToInt(time -> GustFactor.window(seconds(time, speed), shape.timeStep()))
        .toArray();
  }

  /** Says whether cross-spectra are Welch's, whose window keeps real wind's trends from leaking. */
  public boolean isWindowed() {
    return shape.origin().isReal() && probes.length > 1 && shape.samples() >= LEAST_WINDOWED;
  }

  /** Returns the spec of records that have the probes alone. */
  SummarySpec ofProbesAlone() {
    RecordShape alone =
        new RecordShape(
            probePoints(),
            shape.timeStep(),
            shape.samples(),
            shape.components(),
            shape.hubHeight(),
            shape.origin());
    return new SummarySpec(
        alone,
        IntStream.range(0, probes.length).toArray(),
        separations,
        bins,
        needs,
        rotor,
        List.of(),
        Optional.empty());
  }

  /** Returns the positions of the probes. */
  public List<Point> probePoints() {
    return pick(shape, probes);
  }

  private static List<Point> pick(RecordShape shape, int[] probes) {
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

  /** Returns the mean over the points at one height. */
  public double rowMean(double[] pointMeans, double height) {
    return IntStream.range(0, pointMeans.length)
        .filter(point -> shape.points().get(point).z() == height)
        .mapToDouble(point -> pointMeans[point])
        .average()
        .orElse(Double.NaN);
  }
}
