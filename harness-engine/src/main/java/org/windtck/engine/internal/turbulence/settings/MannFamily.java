package org.windtck.engine.internal.turbulence.settings;

import java.util.Optional;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.mann.StatedParameters;
import org.windtck.analysis.internal.mann.TerrainFit;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;

/** The model {@code mann}: the parameters of IEC 61400-1, but for those that a profile states. */
record MannFamily(StatedParameters stated) implements ModelFamily {
  static MannFamily read(Options model) {
    StatedParameters stated = StatedParameters.read(model);
    if (stated.alphaEpsilon().isPresent() && stated.lengthScale().isEmpty()) {
      throw model.invalid(
          "alpha-epsilon", "needs 'length-scale' beside it, since only both together fix σ");
    }
    if (stated.terrain().filter(terrain -> terrain.code() == TerrainFit.Code.ESDU).isPresent()) {
      throw model.invalid(
          TerrainFit.CODE_KEY,
          "cannot be esdu in a profile: two of its constants are second-hand, and so must decide no verdict");
    }
    return new MannFamily(stated);
  }

  @Override
  public WindModel at(double speed, double hubHeight, double sigma, Edition edition) {
    return new MannWindModel(stated.complete(speed, sigma, hubHeight), speed);
  }

  @Override
  public Optional<String> ownSigma() {
    if (stated.terrain().isPresent()) {
      return Optional.of(
          "The profile's roughness gives Mann's parameters at each speed and height, for flat ground and neutral air");
    }
    return stated.fixesSigma()
        ? Optional.of(
            "The profile's parameters give σ_u = "
                + NumberText.of(at(1, 1, 1, Edition.THIRD).sigma(Component.U), "m/s")
                + " at every speed")
        : Optional.empty();
  }

  /**
   * Says how stated parameters depart from the standard's, if they do. L is compared with that of a
   * hub above 60 m.
   */
  Optional<String> departure() {
    double standard = MannParameters.iec(1, Double.MAX_VALUE).lengthScale();
    double length = stated.lengthScale().orElse(standard);
    return Math.abs(length / standard - 1) < 0.01 && stated.gamma() == MannParameters.IEC_GAMMA
        ? Optional.empty()
        : Optional.of(
            "Warning: the boxes are held to the L = "
                + NumberText.of(length, "m")
                + " and Γ = "
                + NumberText.of(stated.gamma())
                + " that they claim. IEC 61400-1 has L = 0.8 Λ₁ ("
                + NumberText.of(standard, "m")
                + " from a hub of 60 m) and Γ = 3.9; --profile iec-mann holds them to those.");
  }
}
