package org.windtck.analysis.internal.remote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.windtck.analysis.internal.measured.Compass;

/**
 * The horizontal wind of one channel over ten minutes, or over a part of them.
 *
 * @param minute the stamp of a table's row, or the minute in which samples lie; from 1970 for dates
 * @param seconds how much time it covers
 * @param mean m/s, like σ
 * @param east of the mean unit vector towards where the wind comes from; NaN without a direction
 */
public record Period(
    WindChannel channel,
    long minute,
    double seconds,
    double mean,
    double sigma,
    double east,
    double north) {
  /** The minutes of a whole record. */
  public static final int MINUTES = 10;

  /**
   * Makes a whole record from a logger's figures; the time is in seconds, the direction in degrees.
   */
  public static Period logged(
      WindChannel channel, double time, double mean, double sigma, double direction) {
    double angle = Math.toRadians(direction);
    return new Period(
        channel,
        Math.round(time / 60),
        60 * MINUTES,
        mean,
        sigma,
        Math.sin(angle),
        Math.cos(angle));
  }

  /**
   * Cuts samples at the clock's whole minutes. Two instruments start their records at different
   * moments, and from such parts both can give the same ten minutes.
   *
   * @param start the first sample's time in seconds
   * @param direction degrees at each step, or NaN
   */
  public static List<Period> byMinute(
      WindChannel channel,
      double start,
      double timeStep,
      double[] speeds,
      IntToDoubleFunction direction) {
    Map<Long, List<Period>> samples = new TreeMap<>();
    for (int step = 0; step < speeds.length; step++) {
      long minute = (long) Math.floor((start + (step + 0.5) * timeStep) / 60);
      double angle = Math.toRadians(direction.applyAsDouble(step));
      samples
          .computeIfAbsent(minute, unused -> new ArrayList<>())
          .add(
              new Period(
                  channel, minute, timeStep, speeds[step], 0, Math.sin(angle), Math.cos(angle)));
    }
    return samples.values().stream().map(Period::pooled).toList();
  }

  /** Joins parts, at the minute of the first. */
  static Period pooled(Collection<Period> parts) {
    Period first = parts.iterator().next();
    if (parts.size() == 1) {
      return first;
    }
    double seconds = parts.stream().mapToDouble(Period::seconds).sum();
    double mean = parts.stream().mapToDouble(part -> part.seconds * part.mean).sum() / seconds;
    double squares = 0;
    double directed = 0;
    double east = 0;
    double north = 0;
    for (Period part : parts) {
      squares += part.seconds * (part.sigma * part.sigma + (part.mean - mean) * (part.mean - mean));
      if (!Double.isNaN(part.east)) {
        directed += part.seconds;
        east += part.seconds * part.east;
        north += part.seconds * part.north;
      }
    }
    return new Period(
        first.channel,
        first.minute,
        seconds,
        mean,
        Math.sqrt(squares / seconds),
        east / directed,
        north / directed);
  }

  /** Returns where the wind comes from in degrees, or NaN. */
  public double direction() {
    return Compass.wrap(Math.toDegrees(Math.atan2(east, north)));
  }

  /** Returns σ over the mean. */
  public double intensity() {
    return sigma / mean;
  }
}
