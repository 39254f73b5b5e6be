package org.windtck.recorded.internal.logger;

import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.analysis.internal.measured.Repairs;
import org.windtck.analysis.internal.measured.Spikes;
import org.windtck.api.Options;
import org.windtck.formats.internal.channel.Standstill;
import org.windtck.formats.internal.mast.AnemometerRecords;

/**
 * Which measured records are kept, and how they are mended.
 *
 * @param maxGap the most seconds in a row that are filled in
 * @param maxMissing the largest share of a series that is filled in
 * @param speedRange from and up to, m/s; empty for all speeds
 * @param sector from and up to, clockwise; empty for all directions
 */
public record Screening(
    boolean despike,
    boolean detrend,
    double maxGap,
    double maxMissing,
    List<Double> speedRange,
    List<Double> sector) {

  /** The length of a record in seconds. */
  public static final double DURATION = 600;

  /** Why a record with more than {@link #maxMissing} is dropped. */
  public static final String TOO_MANY_MISSING = "too many missing samples";

  private static final double STUCK_SECONDS = 30;

  /** Reads the options of the same names. */
  public static Screening from(Options options) {
    double maxGap = options.number("max-gap").orElse(2);
    if (maxGap < 0 || maxGap > 60) {
      throw options.invalid("max-gap", "must be from 0 to 60 seconds");
    }
    double maxMissing = options.number("max-missing").orElse(0.05);
    if (maxMissing < 0 || maxMissing > 0.5) {
      throw options.invalid("max-missing", "must be a fraction from 0 to 0.5");
    }
    Screening selection = selecting(options);
    return new Screening(
        options.flag("despike", true),
        options.flag("detrend", false),
        maxGap,
        maxMissing,
        selection.speedRange,
        selection.sector);
  }

  /**
   * Reads {@code speed-range} and {@code sector} alone, for records that have no samples to mend.
   */
  static Screening selecting(Options options) {
    List<Double> speeds = options.numbers("speed-range");
    if (options.has("speed-range") && (speeds.size() != 2 || speeds.get(0) >= speeds.get(1))) {
      throw options.invalid("speed-range", "must be two rising speeds in m/s, as in [10, 12]");
    }
    List<Double> sector = options.numbers("sector");
    if (options.has("sector") && (sector.size() != 2 || sector.get(0).equals(sector.get(1)))) {
      throw options.invalid("sector", "must be two directions, clockwise, as in [330, 30]");
    }
    return new Screening(false, false, 0, 0, speeds, sector);
  }

  /** Returns the samples of a record at this time step. */
  public static int samples(double timeStep) {
    return (int) Math.ceil(DURATION / timeStep - 1e-6);
  }

  /** Mends the series of one record in place, or says why the record must be dropped. */
  public Optional<String> mend(List<double[]> record, double timeStep, Tally tally) {
    long spikes = 0;
    long filled = 0;
    for (double[] series : record) {
      int missing = Repairs.missing(series);
      if (isTooSparse(series, timeStep)) {
        return Optional.of(TOO_MANY_MISSING);
      }
      if (standsStill(series, timeStep)) {
        return Optional.of(AnemometerRecords.STUCK);
      }
      spikes += despike ? Spikes.remove(series) : 0;
      if (Repairs.missing(series) > maxMissing * series.length) {
        return Optional.of("too many spikes");
      }
      filled += missing;
      Repairs.fillGaps(series);
      if (detrend) {
        Repairs.detrend(series);
      }
    }
    tally.count("Spikes replaced by interpolation", spikes);
    tally.count("Missing values filled by interpolation", filled);
    if (detrend) {
      tally.note("A linear trend was removed from each record, which lowers σ and L.");
    }
    return Optional.empty();
  }

  private static boolean standsStill(double[] series, double timeStep) {
    return !Standstill.in(series, (int) Math.ceil(STUCK_SECONDS / timeStep - 1e-6)).isEmpty();
  }

  boolean isTooSparse(double[] series, double timeStep) {
    return Repairs.missing(series) > maxMissing * series.length
        || isTooLong(Repairs.longestGap(series) * timeStep);
  }

  boolean isTooLong(double gapSeconds) {
    return gapSeconds > maxGap + 1e-6;
  }

  /** Says why a record with this mean wind is not wanted; the direction may be NaN. */
  public Optional<String> reject(double speed, double direction) {
    if (!speedRange.isEmpty() && !(speed >= speedRange.get(0) && speed < speedRange.get(1))) {
      return Optional.of("outside the speed range");
    }
    if (!sector.isEmpty() && !Compass.inSector(direction, sector.get(0), sector.get(1))) {
      return Optional.of(Double.isNaN(direction) ? "no direction" : "outside the sector");
    }
    return Optional.empty();
  }
}
