package org.windtck.recorded.internal.logger;

import java.util.OptionalDouble;
import org.windtck.api.Options;

/**
 * How fast a logger's instruments follow the wind.
 *
 * @param distanceConstant metres of wind in which a cup makes 63 % of a change
 * @param stated Hz, in place of what follows from the instrument and the rate
 */
record Response(double distanceConstant, OptionalDouble stated) {
  /** Up to this share of the rate, aliasing adds a tenth at most to spot samples' power. */
  private static final double OF_SONIC_RATE = 0.1;

  /** A cup's inertia and its counting over each step keep most aliasing away. */
  private static final double OF_CUP_RATE = 1.0 / 6;

  /** In Hz. A cup in a calm follows nothing, but a record needs a positive figure. */
  private static final double LEAST = 0.001;

  static Response from(Options options) {
    return new Response(
        options.positive("distance-constant").orElse(2), options.positive("top-frequency"));
  }

  /** Returns the Hz up to which a reading has the wind's power to within about a tenth. */
  double topFrequency(InstrumentRecord reading, double timeStep) {
    if (stated.isPresent()) {
      return stated.getAsDouble();
    }
    if (reading.wind().length > 1) {
      return OF_SONIC_RATE / timeStep;
    }
    // A first-order filter keeps 90 % of the power at a third of its corner, U/(2π ℓ).
    double byInertia = reading.speed() / (6 * Math.PI * distanceConstant);
    return Math.max(LEAST, Math.min(OF_CUP_RATE / timeStep, byInertia));
  }
}
