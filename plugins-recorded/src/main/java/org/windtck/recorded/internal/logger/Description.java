package org.windtck.recorded.internal.logger;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.logger.MeasuredKind;

/**
 * What a table of measured wind holds, as plain data. Figures are SI, and NaN where unknown.
 *
 * @param timeStep the usual seconds between rows
 * @param records of a high-rate file: its ten-minute records, as the source would mend them
 * @param sectors the rows of a table by mast and direction
 * @param dropped the ten-minute records that were left out, by reason
 */
public record Description(
    MeasuredKind kind,
    double timeStep,
    Timeline timeline,
    List<Channel> channels,
    List<RecordFigures> records,
    List<SectorFigures> sectors,
    Map<String, Long> dropped,
    List<String> notes) {

  /**
   * The rows and their times.
   *
   * @param columns the headings of the time; empty if the rows bear none
   * @param first the earliest time as text, or empty
   * @param last the latest time as text, or empty
   * @param gaps how often rows are missing
   * @param gapSeconds the time that all gaps lack
   */
  public record Timeline(
      List<String> columns, String first, String last, long rows, long gaps, double gapSeconds) {}

  /**
   * An anemometer, or a lidar's beam.
   *
   * @param unit as the file states it, possibly empty
   * @param columns headings by their role, such as speed, u, sigma or direction
   * @param values the rows in which it has a speed
   * @param mean of those speeds; a sonic's is that of its vector's length
   * @param meanSigma the mean of the σ that ten-minute statistics give
   */
  public record Channel(
      String name,
      double height,
      String unit,
      Map<String, String> columns,
      long values,
      double mean,
      double maximum,
      double meanSigma,
      List<Bin> bins) {}

  /**
   * Ten-minute statistics in one bin of speed, with (max − mean)/σ as logged.
   *
   * @param from m/s, included
   */
  public record Bin(
      int from,
      int to,
      int records,
      double meanIntensity,
      double gustFactorMean,
      double gustFactorCov,
      double gumbelAlpha,
      double gumbelMode) {}

  /**
   * Ten minutes of one channel, turned into the mean wind.
   *
   * @param direction where the wind comes from
   * @param sigma of u, or of u, v and w; it divides by N
   * @param obukhovLength m
   * @param stability the class of that length
   */
  public record RecordFigures(
      String channel,
      String start,
      double mean,
      double direction,
      List<Double> sigma,
      double gustFactor3s,
      double gustFactor10s,
      double obukhovLength,
      @Nullable String stability) {}

  /** One mast's turbulence intensity, as a fraction, for one direction. */
  public record SectorFigures(
      String mast, double height, double direction, double weight, double intensity) {}
}
