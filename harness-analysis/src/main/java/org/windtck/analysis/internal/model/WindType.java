package org.windtck.analysis.internal.model;

import java.util.Locale;

/** The turbulent wind types of IEC 61400-1. */
public enum WindType {
  /** The normal turbulence model. */
  NTM((design, speed) -> design.edition().normalSigma(design.turbulence(), speed), 0),

  /** The extreme turbulence model. */
  ETM(
      (design, speed) ->
          design.etmC()
              * design.turbulence().referenceIntensity()
              * (0.072
                      * (design.turbine().averageSpeed() / design.etmC() + 3)
                      * (speed / design.etmC() - 4)
                  + 10),
      0),

  /** The extreme wind model that returns once a year. */
  EWM1((design, speed) -> 0.11 * speed, 0.8),

  /** The extreme wind model that returns once in 50 years. */
  EWM50((design, speed) -> 0.11 * speed, 1);

  @SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
  private final Formula formula;

  private final double shareOfReferenceSpeed;

  /**
   * What a turbine is designed for.
   *
   * @param etmC c of the extreme turbulence model, m/s
   */
  public record Design(
      Edition edition, TurbineClass turbine, TurbulenceClass turbulence, double etmC) {
    /** The standard's c in m/s, which a designer may raise. */
    public static final double USUAL_ETM_C = 2;
  }

  private interface Formula {
    double sigma(Design design, double speed);
  }

  WindType(Formula formula, double shareOfReferenceSpeed) {
    this.formula = formula;
    this.shareOfReferenceSpeed = shareOfReferenceSpeed;
  }

  /** Returns the name in plans and claims. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns σ₁ in m/s at a hub speed in m/s. */
  public double sigma(Design design, double speed) {
    return formula.sigma(design, speed);
  }

  /** Says whether this is a storm, whose speed the turbine class fixes and whose σ has no class. */
  public boolean isStorm() {
    return shareOfReferenceSpeed > 0;
  }

  /** Returns a storm's mean speed at hub height in m/s. */
  public double stormSpeed(TurbineClass turbine) {
    return shareOfReferenceSpeed * turbine.referenceSpeed();
  }

  /** Returns the exponent of the mean wind's power law; offshore is IEC 61400-3. */
  public double shear(boolean offshore) {
    if (isStorm()) {
      return 0.11;
    }
    return offshore ? 0.14 : 0.2;
  }
}
