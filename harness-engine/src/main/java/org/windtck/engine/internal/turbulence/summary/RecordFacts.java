package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import org.windtck.analysis.internal.gust.Davenport;

/**
 * The few values that are kept of each record singly.
 *
 * @param speed mean at hub height, or over all points if the hub is outside them, m/s
 * @param yaw degrees by which the mean wind lay to the left of the record's u axis
 * @param tilt degrees by which it rose
 * @param endJump the squared step from a series' last sample to its first, over that between
 *     neighbours: about 1 if the record is periodic, and far more if not
 * @param gustFactors by averaging time and probe; NaN for a dead probe
 * @param lengthScales L_u by probe in metres, where the spec asks for it
 * @param topFrequency Hz up to which the record follows the wind; infinite for a modelled one
 */
public record RecordFacts(
    double speed,
    double yaw,
    double tilt,
    double endJump,
    double[][] gustFactors,
    double[] lengthScales,
    double topFrequency) {

  /** Returns the facts with the gust factors moved to another mean speed. */
  public RecordFacts movedTo(double newSpeed) {
    double[][] moved =
        Arrays.stream(gustFactors)
            .map(
                factors ->
                    Arrays.stream(factors)
                        .map(factor -> Davenport.moved(factor, speed, newSpeed))
                        .toArray())
            .toArray(double[][]::new);
    return new RecordFacts(speed, yaw, tilt, endJump, moved, lengthScales, topFrequency);
  }

  RecordFacts withScales(double[] scales) {
    return new RecordFacts(speed, yaw, tilt, endJump, gustFactors, scales, topFrequency);
  }
}
