package org.windtck.analysis.internal.model;

import java.util.Optional;
import java.util.stream.Stream;

/** The turbulence classes of IEC 61400-1. */
public enum TurbulenceClass {
  A_PLUS("A+", 0.18),
  A("A", 0.16),
  B("B", 0.14),
  C("C", 0.12);

  private final String label;
  private final double referenceIntensity;

  TurbulenceClass(String label, double referenceIntensity) {
    this.label = label;
    this.referenceIntensity = referenceIntensity;
  }

  /** Finds a class by its label, in any letter case. */
  public static Optional<TurbulenceClass> named(String label) {
    return Stream.of(values()).filter(value -> value.label.equalsIgnoreCase(label)).findFirst();
  }

  /** Returns the name that the standard uses. */
  public String label() {
    return label;
  }

  /** Returns I_ref. */
  public double referenceIntensity() {
    return referenceIntensity;
  }

  /** Returns σ₁ = I_ref (0.75 U + 5.6) of the normal turbulence model, in m/s. */
  public double sigma(double hubSpeed) {
    return referenceIntensity * (0.75 * hubSpeed + 5.6);
  }
}
