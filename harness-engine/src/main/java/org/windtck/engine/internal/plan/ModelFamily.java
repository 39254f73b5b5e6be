package org.windtck.engine.internal.plan;

import java.util.OptionalDouble;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Options;

/** A profile's reference model, for any condition. */
@FunctionalInterface
public interface ModelFamily {

  /** Returns the model for a speed in m/s, a hub height in m and σ₁ in m/s. */
  WindModel at(double speed, double hubHeight, double sigma);

  /** Returns σ_u in m/s if the model's own parameters fix it, so that no class applies. */
  default OptionalDouble ownSigma() {
    return OptionalDouble.empty();
  }

  /** Reads the {@code model} section of a profile. */
  static ModelFamily read(Options model) {
    String type = model.text("type").orElse("kaimal");
    return switch (type) {
      case "kaimal" -> kaimal(model);
      case "mann" -> MannFamily.read(model);
      default -> throw model.invalid("type", "must be kaimal or mann, but is '" + type + "'");
    };
  }

  private static ModelFamily kaimal(Options model) {
    OptionalDouble lengthScale = model.positive("length-scale");
    double c1 = model.positive("c1").orElse(ExponentialCoherence.IEC_C1);
    double c2 = model.positive("c2").orElse(ExponentialCoherence.IEC_C2);
    return (speed, hubHeight, sigma) ->
        KaimalModel.of(
            speed, sigma, lengthScale.orElse(KaimalModel.iecLengthScale(hubHeight)), c1, c2);
  }
}
