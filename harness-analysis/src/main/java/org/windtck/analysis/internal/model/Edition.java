package org.windtck.analysis.internal.model;

import java.util.stream.Stream;

/** The editions of IEC 61400-1. The third (2005) and the fourth (2019) share their formulas. */
public enum Edition {
  SECOND(2),
  THIRD(3),
  FOURTH(4);

  private final int number;

  Edition(int number) {
    this.number = number;
  }

  /** Returns edition 2, 3 or 4. */
  public static Edition of(int number) {
    return Stream.of(values()).filter(each -> each.number == number).findFirst().orElseThrow();
  }

  /** Returns 2, 3 or 4. */
  public int number() {
    return number;
  }

  /** Says whether the edition has a turbulence class. */
  public boolean has(TurbulenceClass named) {
    return switch (named) {
      case A, B -> true;
      case C -> this != SECOND;
      case A_PLUS -> this == FOURTH;
    };
  }

  /** Returns σ₁ of the normal turbulence model in m/s, at a hub speed in m/s. */
  public double normalSigma(TurbulenceClass named, double speed) {
    if (this != SECOND) {
      return named.sigma(speed);
    }
    double slope = named == TurbulenceClass.A ? 2 : 3;
    return (named == TurbulenceClass.A ? 0.18 : 0.16) * (15 + slope * speed) / (slope + 1);
  }

  /** Returns the turbulence scale parameter Λ₁ in metres, at a hub height in metres. */
  public double lambda(double hubHeight) {
    return this == SECOND ? Math.min(0.7 * hubHeight, 21) : KaimalModel.lambda(hubHeight);
  }

  /** Returns C1 of the coherence. */
  public double c1() {
    return this == SECOND ? 8.8 : ExponentialCoherence.IEC_C1;
  }

  /** Returns C2 as it refers to L_u = 8.1 Λ₁. Edition 2 refers its 0.12 to 3.5 Λ₁. */
  public double c2() {
    return ExponentialCoherence.IEC_C2
        * (this == SECOND
            ? KaimalModel.LENGTH_SCALE_PER_LAMBDA / VonKarmanModel.LENGTH_SCALE_PER_LAMBDA
            : 1);
  }
}
