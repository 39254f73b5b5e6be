package org.windtck.analysis.internal.model;

import java.util.OptionalDouble;

/**
 * The constants of the Kaimal and von Kármán models as a user gives them: any may be left to IEC
 * 61400-1.
 *
 * @param lengthScale of u, m
 */
public record ExponentialParameters(
    OptionalDouble lengthScale, OptionalDouble c1, OptionalDouble c2) {
  /** The standard's. */
  public static final ExponentialParameters IEC =
      new ExponentialParameters(
          OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** Returns the Kaimal model for a speed in m/s, a hub height in m and σ₁ in m/s. */
  public KaimalModel kaimal(double speed, double hubHeight, double sigma, Edition edition) {
    return KaimalModel.of(
        speed,
        sigma,
        lengthScale.orElse(KaimalModel.LENGTH_SCALE_PER_LAMBDA * edition.lambda(hubHeight)),
        c1.orElse(edition.c1()),
        c2.orElse(edition.c2()));
  }

  /** Returns von Kármán's. Only edition 2 has it, so the constants are always that edition's. */
  public VonKarmanModel vonKarman(double speed, double hubHeight, double sigma) {
    double length =
        lengthScale.orElse(
            VonKarmanModel.LENGTH_SCALE_PER_LAMBDA * Edition.SECOND.lambda(hubHeight));
    return new VonKarmanModel(
        sigma,
        length,
        new ExponentialCoherence(
            c1.orElse(Edition.SECOND.c1()), c2.orElse(ExponentialCoherence.IEC_C2), length, speed));
  }
}
