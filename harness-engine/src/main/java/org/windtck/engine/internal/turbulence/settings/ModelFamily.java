package org.windtck.engine.internal.turbulence.settings;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Options;

/** A profile's reference model, for any condition. */
@FunctionalInterface
public interface ModelFamily {

  /** Returns the reader of each model's keys, by its {@code type} in a profile. */
  private static Map<String, Function<Options, ModelFamily>> types() {
    return Map.of("kaimal", ModelFamily::kaimal, "mann", MannFamily::read);
  }

  /** Returns the model for a speed in m/s, a hub height in m and σ₁ in m/s. */
  WindModel at(double speed, double hubHeight, double sigma, Edition edition);

  /** Returns σ_u in m/s if the model's own parameters fix it, so that no class applies. */
  default OptionalDouble ownSigma() {
    return OptionalDouble.empty();
  }

  /** Reads the {@code model} section of a profile. */
  static ModelFamily read(Options model) {
    String type = model.text("type").orElse("kaimal");
    Function<Options, ModelFamily> reader = types().get(type);
    if (reader == null) {
      throw model.invalid(
          "type",
          "must be one of "
              + String.join(", ", new TreeSet<>(types().keySet()))
              + ", but is '"
              + type
              + "'");
    }
    return reader.apply(model);
  }

  private static ModelFamily kaimal(Options model) {
    OptionalDouble lengthScale = model.positive("length-scale");
    OptionalDouble c1 = model.positive("c1");
    OptionalDouble c2 = model.positive("c2");
    return (speed, hubHeight, sigma, edition) ->
        KaimalModel.of(
            speed,
            sigma,
            lengthScale.orElse(KaimalModel.LENGTH_SCALE_PER_LAMBDA * edition.lambda(hubHeight)),
            c1.orElse(edition.c1()),
            c2.orElse(edition.c2()));
  }
}
