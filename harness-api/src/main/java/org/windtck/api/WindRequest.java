package org.windtck.api;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a {@link SyntheticSource} is asked to generate. Immutable, and equal by value. */
public final class WindRequest {
  private final double meanSpeed;
  private final double hubHeight;
  private final double sigma;
  private final List<Point> points;
  private final double duration;
  private final double timeStep;
  private final long seed;
  private final Wishes wishes;

  /** What a request leaves to the generator unless it is told. */
  private record Wishes(int edition, OptionalDouble shear) {}

  private WindRequest(
      double meanSpeed,
      double hubHeight,
      double sigma,
      List<Point> points,
      double duration,
      double timeStep,
      long seed,
      Wishes wishes) {
    this.wishes = wishes;
    this.meanSpeed = positive("mean speed", meanSpeed);
    this.hubHeight = positive("hub height", hubHeight);
    this.sigma = positive("sigma", sigma);
    this.points = List.copyOf(points);
    this.duration = positive("duration", duration);
    this.timeStep = positive("time step", timeStep);
    this.seed = seed;
    if (points.isEmpty()) {
      throw new IllegalArgumentException("a request needs at least one point");
    }
  }

  /**
   * Creates a request for ten minutes at 5 Hz at the hub alone, with seed 1.
   *
   * @param meanSpeed mean speed at hub height, m/s
   * @param hubHeight metres above ground
   * @param sigma standard deviation of u, m/s
   */
  public static WindRequest of(double meanSpeed, double hubHeight, double sigma) {
    return new WindRequest(
        meanSpeed,
        hubHeight,
        sigma,
        List.of(new Point(0, hubHeight)),
        600,
        0.2,
        1,
        new Wishes(3, OptionalDouble.empty()));
  }

  /** Returns a copy for other points. */
  public WindRequest withPoints(List<Point> newPoints) {
    return new WindRequest(
        meanSpeed, hubHeight, sigma, newPoints, duration, timeStep, seed, wishes);
  }

  /** Returns a copy with another duration and time step, both in seconds. */
  public WindRequest withTiming(double newDuration, double newTimeStep) {
    return new WindRequest(
        meanSpeed, hubHeight, sigma, points, newDuration, newTimeStep, seed, wishes);
  }

  /** Returns a copy with another seed. A fixed one makes a key for work that all seeds share. */
  public WindRequest withSeed(long newSeed) {
    return new WindRequest(
        meanSpeed, hubHeight, sigma, points, duration, timeStep, newSeed, wishes);
  }

  /** Returns a copy for another edition of IEC 61400-1: 2, 3 or 4. */
  public WindRequest withEdition(int edition) {
    if (edition < 2 || edition > 4) {
      throw new IllegalArgumentException("the edition must be 2, 3 or 4, but is " + edition);
    }
    return with(new Wishes(edition, wishes.shear()));
  }

  /** Returns a copy that asks for a power law of the mean wind with this exponent. */
  public WindRequest withShear(double exponent) {
    return with(new Wishes(wishes.edition(), OptionalDouble.of(exponent)));
  }

  private WindRequest with(Wishes others) {
    return new WindRequest(meanSpeed, hubHeight, sigma, points, duration, timeStep, seed, others);
  }

  /**
   * Returns the edition of IEC 61400-1; by default 3. Edition 2 has shorter length scales and
   * another coherence. The wind type and the class need no attention, since {@link #sigma} holds
   * them.
   */
  public int edition() {
    return wishes.edition();
  }

  /** Returns the exponent of the mean wind's power law, if one is asked for. */
  public OptionalDouble shear() {
    return wishes.shear();
  }

  /** Returns the mean speed at hub height in m/s. */
  public double meanSpeed() {
    return meanSpeed;
  }

  /** Returns the hub's height above ground in metres. */
  public double hubHeight() {
    return hubHeight;
  }

  /** Returns the target standard deviation of u over all frequencies (IEC's σ₁) in m/s. */
  public double sigma() {
    return sigma;
  }

  /** Returns the points, in the order in which the record must have them. */
  public List<Point> points() {
    return points;
  }

  /** Returns the record's length in seconds. */
  public double duration() {
    return duration;
  }

  /** Returns the seconds between samples. */
  public double timeStep() {
    return timeStep;
  }

  /** Returns the number of samples at each point: the duration over the time step, rounded. */
  public int samples() {
    return (int) Math.min(Integer.MAX_VALUE, Math.round(duration / timeStep));
  }

  /** Returns the seed. Those that the harness picks are positive and fit an {@code int}. */
  public long seed() {
    return seed;
  }

  static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("the " + name + " must be positive, but is " + value);
    }
    return value;
  }

  private List<Object> values() {
    return List.of(meanSpeed, hubHeight, sigma, duration, timeStep, seed, wishes, points);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindRequest request && values().equals(request.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return meanSpeed
        + " m/s at "
        + hubHeight
        + " m, sigma "
        + sigma
        + " m/s, "
        + points.size()
        + " points, "
        + duration
        + " s in steps of "
        + timeStep
        + " s, seed "
        + seed
        + (edition() == 3 ? "" : ", edition " + edition())
        + (shear().isEmpty() ? "" : ", shear " + shear().getAsDouble());
  }
}
