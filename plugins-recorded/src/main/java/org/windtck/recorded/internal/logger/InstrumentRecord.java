package org.windtck.recorded.internal.logger;

import java.util.Arrays;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.formats.internal.channel.Standstill;
import org.windtck.formats.internal.logger.Instrument;

/**
 * One instrument's part of a record.
 *
 * @param wind m/s as {@code [axis][step]}, in the instrument's axes
 * @param vane degrees, NaN where there is none
 */
record InstrumentRecord(Instrument instrument, double[][] wind, double[] vane, double[] flag) {

  /** Takes an instrument's channels, which start at an offset. */
  static InstrumentRecord of(Instrument instrument, double[][] channels, int offset) {
    int end = offset + instrument.wind().size();
    return new InstrumentRecord(
        instrument, Arrays.copyOfRange(channels, offset, end), channels[end], channels[end + 1]);
  }

  /** Blanks the samples that the instrument doubts, and counts them. */
  int blankFlagged() {
    int count = 0;
    for (int step = 0; step < flag.length; step++) {
      if (Math.abs(flag[step]) > 0) {
        count++;
        for (double[] axis : wind) {
          axis[step] = Double.NaN;
        }
      }
    }
    return count;
  }

  /** Blanks a vane that did not move in the whole record, and says whether it did not. */
  boolean blankStuckVane() {
    boolean stuck = !Standstill.in(vane, vane.length).isEmpty();
    if (stuck) {
      Arrays.fill(vane, Double.NaN);
    }
    return stuck;
  }

  /** Returns the mean along an axis, which is 0 for one that the instrument lacks. */
  double mean(int axis) {
    return axis < wind.length ? Arrays.stream(wind[axis]).sum() / flag.length : 0;
  }

  double speed() {
    return Math.hypot(Math.hypot(mean(0), mean(1)), mean(2));
  }

  /** Returns where the mean wind comes from, or NaN. */
  double direction() {
    return wind.length > 1 && !Double.isNaN(instrument.bearing())
        ? Compass.origin(mean(0), mean(1), instrument.bearing())
        : Compass.mean(vane);
  }

  /** Returns u, or u, v and w, turned about the vertical and then tilted into the mean wind. */
  double[][] alongMeanWind() {
    if (wind.length == 1) {
      return wind;
    }
    double yaw = Math.atan2(mean(1), mean(0));
    double tilt = Math.atan2(mean(2), Math.hypot(mean(0), mean(1)));
    double cosYaw = Math.cos(yaw);
    double sinYaw = Math.sin(yaw);
    double cosTilt = Math.cos(tilt);
    double sinTilt = Math.sin(tilt);
    double[][] turned = new double[3][flag.length];
    for (int step = 0; step < flag.length; step++) {
      double level = wind[0][step] * cosYaw + wind[1][step] * sinYaw;
      double up = wind.length == 3 ? wind[2][step] : 0;
      turned[0][step] = level * cosTilt + up * sinTilt;
      turned[1][step] = wind[1][step] * cosYaw - wind[0][step] * sinYaw;
      turned[2][step] = up * cosTilt - level * sinTilt;
    }
    return wind.length == 3 ? turned : new double[][] {turned[0]};
  }
}
