package org.windtck.api;

import java.util.OptionalDouble;

/** What a logger keeps of ten minutes of one anemometer's speed. Immutable. */
public final class TenMinuteStatistics {
  private final double height;
  private final double mean;
  private final double sigma;
  private final double sampleTime;
  private final OptionalDouble maximum;
  private final OptionalDouble gustTime;
  private final OptionalDouble direction;

  private TenMinuteStatistics(
      double height,
      double mean,
      double sigma,
      double sampleTime,
      OptionalDouble maximum,
      OptionalDouble gustTime,
      OptionalDouble direction) {
    this.height = WindRequest.positive("height", height);
    this.mean = WindRequest.positive("mean speed", mean);
    this.sigma = WindRequest.positive("sigma", sigma);
    this.sampleTime = WindRequest.positive("sample time", sampleTime);
    this.maximum = maximum;
    this.gustTime = gustTime;
    this.direction = direction;
  }

  /**
   * Creates statistics without a gust.
   *
   * @param height metres above ground
   * @param mean m/s
   * @param sigma the standard deviation of the samples, m/s
   * @param sampleTime seconds between those samples
   */
  public static TenMinuteStatistics of(
      double height, double mean, double sigma, double sampleTime) {
    return new TenMinuteStatistics(
        height,
        mean,
        sigma,
        sampleTime,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /** Returns a copy with the largest running mean in m/s, and the seconds that it spans. */
  public TenMinuteStatistics withGust(double speed, double seconds) {
    return new TenMinuteStatistics(
        height,
        mean,
        sigma,
        sampleTime,
        OptionalDouble.of(WindRequest.positive("gust", speed)),
        OptionalDouble.of(WindRequest.positive("gust time", seconds)),
        direction);
  }

  /** Returns a copy with where the wind comes from, in degrees from north; NaN if unknown. */
  public TenMinuteStatistics withDirection(double degrees) {
    return new TenMinuteStatistics(
        height,
        mean,
        sigma,
        sampleTime,
        maximum,
        gustTime,
        Double.isFinite(degrees) ? OptionalDouble.of(degrees) : OptionalDouble.empty());
  }

  /** Returns the metres above ground. */
  public double height() {
    return height;
  }

  /** Returns the mean speed in m/s. */
  public double mean() {
    return mean;
  }

  /** Returns the standard deviation of the samples in m/s. */
  public double sigma() {
    return sigma;
  }

  /** Returns the seconds between the samples. */
  public double sampleTime() {
    return sampleTime;
  }

  /** Returns the gust in m/s, if there is one. */
  public OptionalDouble maximum() {
    return maximum;
  }

  /** Returns the seconds over which the gust is averaged, if there is one. */
  public OptionalDouble gustTime() {
    return gustTime;
  }

  /** Returns where the wind comes from in degrees clockwise from north, if that is known. */
  public OptionalDouble direction() {
    return direction;
  }
}
