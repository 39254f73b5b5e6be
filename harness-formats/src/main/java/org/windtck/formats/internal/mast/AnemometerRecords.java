package org.windtck.formats.internal.mast;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.api.Sensor;

/**
 * One anemometer's screened ten-minute records at one place, in order of time. A value that is
 * absent, a code, or from a stuck sensor is NaN. The arrays are not copied.
 *
 * @param place the mast as the file names and places it, at the anemometer's height
 * @param times in seconds, or NaN where the rows bear none
 * @param means in m/s, like σ and the maxima
 * @param directions in degrees
 * @param stuck the records in which the anemometer itself stood still for long
 * @param repeats how many further rows repeated one of these
 */
public record AnemometerRecords(
    Anemometer anemometer,
    Sensor place,
    double[] times,
    double[] means,
    double[] sigmas,
    double[] maxima,
    double[] directions,
    BitSet stuck,
    int repeats) {
  /** Why a record that lacks a value is left out. */
  public static final String MISSING = "a value is missing";

  /** Why a record without any turbulence is left out. */
  public static final String STUCK = "sensor stuck or calm";

  /** Returns the number of records. */
  public int size() {
    return means.length;
  }

  /** Says why a record gives no turbulence, if it gives none. */
  public Optional<String> fault(int record) {
    if (stuck.get(record) || means[record] == 0 || sigmas[record] == 0) {
      return Optional.of(STUCK);
    }
    return Double.isNaN(means[record] + sigmas[record]) ? Optional.of(MISSING) : Optional.empty();
  }

  /** Counts the records that give turbulence. */
  public long usable() {
    return IntStream.range(0, size()).filter(record -> fault(record).isEmpty()).count();
  }
}
