package org.windtck.analysis.internal.site;

import java.util.Locale;
import java.util.Optional;
import org.windtck.api.SteadyFlow;

/** A way from turbulent kinetic energy to turbulence intensity. */
public enum Conversion {
  /** TI = √(⅔ k)/U_h: one component of isotropic turbulence (Casella et al., equation 3). */
  LONGITUDINAL(2.0 / 3),
  /** TI = √(4/3 k)/U_h: both horizontal components (equation 2). */
  HORIZONTAL(4.0 / 3);

  /** The horizontal speed in m/s below which a ratio to it says nothing. */
  public static final double LEAST_SPEED = 0.1;

  private final double share;

  Conversion(double share) {
    this.share = share;
  }

  /** Returns the name that users write and certificates store. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Says why a flow has no intensity that could be scored, if so. */
  public static Optional<String> objection(SteadyFlow flow) {
    boolean converted = flow.kineticEnergy().isPresent();
    double value = converted ? flow.kineticEnergy().getAsDouble() : flow.intensity().orElseThrow();
    String name = converted ? "k" : "the turbulence intensity";
    double speed = flow.horizontalSpeed();
    if (!Double.isFinite(value)) {
      return Optional.of(name + " is " + value);
    }
    if (value < 0) {
      return Optional.of(String.format(Locale.ROOT, "%s is negative (%.3g)", name, value));
    }
    // A stated intensity needs no speed.
    if (Double.isInfinite(speed) || (converted && Double.isNaN(speed))) {
      return Optional.of("the speed is " + speed);
    }
    return speed < LEAST_SPEED
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the horizontal speed is %.2g m/s, too near zero (below %s m/s)",
                speed,
                LEAST_SPEED))
        : Optional.empty();
  }

  /** Returns the intensity as a fraction. One that the flow states is returned as it is. */
  public double intensity(SteadyFlow flow) {
    return flow.intensity()
        .orElseGet(
            () -> Math.sqrt(share * flow.kineticEnergy().orElseThrow()) / flow.horizontalSpeed());
  }
}
