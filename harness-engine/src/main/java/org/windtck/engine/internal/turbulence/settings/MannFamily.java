package org.windtck.engine.internal.turbulence.settings;

import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.mann.MannModel;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.mann.StatedParameters;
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
    return new MannFamily(stated);
  }

  @Override
  public WindModel at(double speed, double hubHeight, double sigma, Edition edition) {
    return new MannWindModel(stated.complete(sigma, hubHeight), speed);
  }

  @Override
  public OptionalDouble ownSigma() {
    if (stated.alphaEpsilon().isEmpty()) {
      return OptionalDouble.empty();
    }
    MannParameters parameters =
        new MannParameters(
            stated.alphaEpsilon().orElseThrow(),
            stated.lengthScale().orElseThrow(),
            stated.gamma());
    return OptionalDouble.of(MannModel.of(parameters).spectra().sigma(Component.U));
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
