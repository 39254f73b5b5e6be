package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import org.windtck.analysis.internal.gust.Davenport;

/**
 * The few values that are kept of each record singly.
 *
 * @param speed mean at hub height, or over all points if the hub is outside them, m/s
 * @param endJump the squared step from a series' last sample to its first, over that between
 *     neighbours: about 1 if the record is periodic, and far more if not
 * @param gustFactors by averaging time and probe; NaN for a dead probe
 * @param lengthScales L_u by probe in metres, where the spec asks for it
 * @param topFrequency Hz up to which the record follows the wind; infinite for a modelled one
 * @param strengths by component; ten-minute statistics have σ alone
 * @param rotorRanges the damage-equivalent range of each of the rotor's signals, m/s; none without
 *     a disc
 * @param statedFlow the shear, upflow and yaw that it is held to; NaN, or none, where nothing is
 *     stated
 */
public record RecordFacts(
    double speed,
    MeanFlow flow,
    double endJump,
    double[][] gustFactors,
    double[] lengthScales,
    double topFrequency,
    List<Strength> strengths,
    double[] rotorRanges,
    double[] statedFlow,
    SiteFacts site) {
  /** The most that {@link #endJump} averages in records that are whole periods. */
  public static final double PERIODIC_END_JUMP = 2.5;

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
    return new RecordFacts(
        speed,
        flow,
        endJump,
        moved,
        lengthScales,
        topFrequency,
        strengths,
        rotorRanges,
        statedFlow,
        site);
  }

  /** Returns the facts with the mean wind that the record is held to. */
  public RecordFacts heldTo(double[] stated) {
    return new RecordFacts(
        speed,
        flow,
        endJump,
        gustFactors,
        lengthScales,
        topFrequency,
        strengths,
        rotorRanges,
        stated,
        site);
  }
}
