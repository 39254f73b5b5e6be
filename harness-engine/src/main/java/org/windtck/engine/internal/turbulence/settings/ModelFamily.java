package org.windtck.engine.internal.turbulence.settings;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.ExponentialParameters;
import org.windtck.analysis.internal.model.GeneralModel;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Options;

/** A profile's reference model, for any condition. */
@FunctionalInterface
public interface ModelFamily {
  /** Returns the reader of each model's keys, by its {@code type} in a profile. */
  private static Map<String, Function<Options, ModelFamily>> types() {
    return Map.of(
        "kaimal", model -> constants(model)::kaimal,
        "von-karman", model -> new VonKarman(constants(model)),
        "mann", MannFamily::read,
        "npd", model -> new Npd(OptionalDouble.empty()),
        "general", model -> GeneralModel::of);
  }

  /** Returns the model for a speed in m/s, a hub height in m and σ₁ in m/s. */
  WindModel at(double speed, double hubHeight, double sigma, Edition edition);

  /** Says what gives σ, if the model does so itself and no class applies. */
  default Optional<String> ownSigma() {
    return Optional.empty();
  }

  /** Returns the edition that applies where none is given. */
  default Edition usualEdition() {
    return Edition.THIRD;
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

  private static ExponentialParameters constants(Options model) {
    return new ExponentialParameters(
        model.positive("length-scale"), model.positive("c1"), model.positive("c2"));
  }

  /** The model {@code von-karman}. */
  record VonKarman(ExponentialParameters constants) implements ModelFamily {
    @Override
    public WindModel at(double speed, double hubHeight, double sigma, Edition edition) {
      return constants.vonKarman(speed, hubHeight, sigma);
    }

    @Override
    public Edition usualEdition() {
      return Edition.SECOND;
    }
  }

  /** The model {@code npd}, with U₀ in m/s if files claim it. */
  record Npd(OptionalDouble referenceSpeed) implements ModelFamily {
    @Override
    public WindModel at(double speed, double hubHeight, double sigma, Edition edition) {
      return NpdModel.of(speed, hubHeight, referenceSpeed);
    }

    @Override
    public Optional<String> ownSigma() {
      return Optional.of("In the NPD model, the speed and the height give σ_u");
    }
  }
}
