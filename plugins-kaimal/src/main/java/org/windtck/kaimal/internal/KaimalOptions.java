package org.windtck.kaimal.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.ExponentialParameters;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.Marginal;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRequest;

/**
 * The generator's options.
 *
 * @param constants those of the Kaimal or von Kármán model
 * @param shear the exponent of the power-law profile
 * @param marginal the distribution of u; empty for a Gaussian one
 */
record KaimalOptions(
    Model spectra,
    Amplitudes amplitudes,
    Rescaling rescaling,
    ExponentialParameters constants,
    OptionalDouble shear,
    Optional<Marginal> marginal) {

  /** IEC 61400-1's normal wind profile. */
  private static final double IEC_SHEAR = 0.2;

  /** The models that can be made. */
  enum Model {
    KAIMAL,
    VON_KARMAN,
    NPD;

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static KaimalOptions read(Options options) {
    Model model = options.choice("model", Model.class).orElse(Model.KAIMAL);
    for (String key :
        model == Model.NPD ? List.of("length-scale", "c1", "c2") : List.<String>of()) {
      if (options.has(key)) {
        throw options.invalid(key, "has no meaning in the NPD model");
      }
    }
    if (model == Model.NPD && (options.has("skewness") || options.has("kurtosis"))) {
      throw options.invalid(
          "model", "is npd, which is made Gaussian; leave out 'skewness' and 'kurtosis'");
    }
    OptionalDouble c2 = options.number("c2");
    if (c2.orElse(0) < 0) {
      throw options.invalid("c2", "must not be negative");
    }
    OptionalDouble shear = options.number("shear");
    if (Math.abs(shear.orElse(0)) > 2) {
      throw options.invalid("shear", "is the exponent of a power law, and must lie from -2 to 2");
    }
    return new KaimalOptions(
        model,
        options.choice("amplitudes", Amplitudes.class).orElse(Amplitudes.GAUSSIAN),
        options.choice("rescale", Rescaling.class).orElse(Rescaling.NONE),
        new ExponentialParameters(options.positive("length-scale"), options.positive("c1"), c2),
        shear,
        marginal(options));
  }

  private static Optional<Marginal> marginal(Options options) {
    double skewness = options.number("skewness").orElse(0);
    OptionalDouble stated = options.number("kurtosis");
    if (Math.abs(skewness) > Marginal.LARGEST_SKEWNESS) {
      throw options.invalid(
          "skewness",
          String.format(Locale.ROOT, "must lie from -%1$.0f to %1$.0f", Marginal.LARGEST_SKEWNESS));
    }
    if (skewness == 0 && stated.orElse(3) == 3) {
      return Optional.empty();
    }
    if (stated.isEmpty()) {
      return Optional.of(Marginal.ofSkewness(skewness));
    }
    double kurtosis = stated.getAsDouble();
    double least = Marginal.leastKurtosis(skewness);
    if (kurtosis < least || kurtosis > Marginal.LARGEST_KURTOSIS) {
      throw options.invalid(
          "kurtosis",
          String.format(
              Locale.ROOT,
              "must lie from %.2f to %.0f at a skewness of %s, but is %s; Gaussian wind has 3",
              least,
              Marginal.LARGEST_KURTOSIS,
              skewness,
              kurtosis));
    }
    return Optional.of(Marginal.of(skewness, kurtosis));
  }

  WindModel model(WindRequest request) {
    double speed = request.meanSpeed();
    double hub = request.hubHeight();
    return switch (spectra) {
      case KAIMAL -> constants.kaimal(speed, hub, request.sigma(), Edition.of(request.edition()));
      case VON_KARMAN -> constants.vonKarman(speed, hub, request.sigma());
      case NPD -> npd(request);
    };
  }

  private static NpdModel npd(WindRequest request) {
    return NpdModel.of(request.meanSpeed(), request.hubHeight(), OptionalDouble.empty());
  }

  /** Returns what a record states of itself. */
  WindClaim claim(WindRequest request) {
    WindClaim claim =
        WindClaim.of("kaimal")
            .with(WindClaim.Key.MODEL, spectra.id())
            .with(WindClaim.Key.SCALED, rescaling.name().toLowerCase(Locale.ROOT))
            .with(WindClaim.Key.PERIODIC, true);
    return hasOwnProfile(request) ? claim : claim.with(WindClaim.Key.SHEAR, exponent(request));
  }

  private boolean hasOwnProfile(WindRequest request) {
    return spectra == Model.NPD && shear.isEmpty() && request.shear().isEmpty();
  }

  private double exponent(WindRequest request) {
    return shear.orElse(request.shear().orElse(IEC_SHEAR));
  }

  double meanSpeed(WindRequest request, Point point) {
    if (point.z() <= 0) {
      throw new InputException(
          "the grid reaches the ground, at z = "
              + point.z()
              + " m; make it less high or raise the hub");
    }
    return hasOwnProfile(request)
        ? npd(request).meanAt(point.z())
        : request.meanSpeed() * Math.pow(point.z() / request.hubHeight(), exponent(request));
  }
}
