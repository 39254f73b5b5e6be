package org.windtck.engine.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.plan.PlanEntry;

/**
 * How a sensor is held to its reference.
 *
 * @param channel the sensor's one channel to judge, if the plan names it
 * @param heightTolerance the most metres between paired channels, if the plan says
 * @param clockOffset minutes by which the sensor's stamps are stated to be ahead
 * @param bins the centres of the first and last speed bin that must pass, if the plan says
 */
record ValidationSettings(
    SensorLimits limits,
    Optional<String> channel,
    Optional<String> referenceChannel,
    OptionalDouble heightTolerance,
    OptionalLong clockOffset,
    Optional<Range> bins) {
  /** In m/s. Turbines stand still below it, and the TI of a cup near rest says little. */
  private static final int FIRST_BIN = 4;

  /** Speeds that every site has, on both sides of the step in DNV's limits. */
  private static final Range USUAL = new Range(5, 10);

  private static final int LAST_BIN = 99;
  private static final long MOST_MINUTES = 100_000_000;

  static ValidationSettings read(PlanEntry entry) {
    Options options = entry.options();
    List<Double> bins = options.numbers("bins");
    if (options.has("bins")
        && (bins.size() != 2
            || bins.get(0) > bins.get(1)
            || bins.stream().anyMatch(bin -> bin < 1 || bin > LAST_BIN || bin % 1 != 0))) {
      throw options.invalid(
          "bins", "must be the first and the last speed bin in whole m/s, as in [4, 16]");
    }
    return new ValidationSettings(
        SensorLimits.read(
            entry.keys().section("limits"),
            options.choice("use", SensorUse.class).orElse(SensorUse.SITE_SUITABILITY)),
        options.text("channel"),
        options.text("reference-channel"),
        options.positive("height-tolerance"),
        options.integer("clock-offset", -MOST_MINUTES, MOST_MINUTES),
        bins.isEmpty() ? Optional.empty() : Optional.of(new Range(bins.get(0), bins.get(1))));
  }

  /** Returns the bins that a pass needs, however few records they have. */
  Range needed() {
    return bins.orElse(USUAL);
  }

  /** Returns the bins whose records count. */
  Range speeds() {
    return bins.orElse(new Range(FIRST_BIN, Double.POSITIVE_INFINITY));
  }
}
