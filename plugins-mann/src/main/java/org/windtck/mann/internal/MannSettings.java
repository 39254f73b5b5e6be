package org.windtck.mann.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.mann.StatedParameters;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRequest;

/** The options of the source {@code mann}, as in docs/reference/generators.md. */
record MannSettings(
    StatedParameters stated,
    boolean compensation,
    OptionalDouble padding,
    Integration integration,
    OptionalDouble shear) {
  /** The exponent of the normal wind profile of IEC 61400-1. */
  private static final double IEC_SHEAR = 0.2;

  static MannSettings of(Options options) {
    return new MannSettings(
        StatedParameters.read(options),
        options.flag("compensation", true),
        StatedParameters.within(options, "padding", 1, 64),
        options.choice("integration", Integration.class).orElse(Integration.CORRECTED),
        StatedParameters.within(options, "shear", -1, 1));
  }

  /**
   * Returns the settings with the parameters that the terrain gives for a request, if one is
   * stated.
   */
  MannSettings at(WindRequest request) {
    return stated
        .terrain()
        .map(
            terrain ->
                new MannSettings(
                    StatedParameters.of(parameters(request)),
                    compensation,
                    padding,
                    integration,
                    shear))
        .orElse(this);
  }

  /**
   * Returns what a record states of itself. A level of its own is claimed as the σ₁ that would give
   * it.
   */
  WindClaim claim(WindRequest request) {
    MannParameters parameters = parameters(request);
    WindClaim claim =
        WindClaim.of("mann")
            .with(WindClaim.Key.MODEL, "mann")
            .with(WindClaim.Key.MANN_LENGTH_SCALE, rounded(parameters.lengthScale()))
            .with(WindClaim.Key.MANN_GAMMA, rounded(parameters.gamma()))
            .with(WindClaim.Key.SCALED, "none")
            .with(WindClaim.Key.SHEAR, exponent(request))
            .with(WindClaim.Key.PERIODIC, true);
    return stated.fixesSigma()
        ? claim.with(
            WindClaim.Key.INTENSITY,
            rounded(
                StatedParameters.sigmaOf(
                        parameters.alphaEpsilon(), parameters.lengthScale(), parameters.gamma())
                    / request.meanSpeed()))
        : claim;
  }

  /** People read claims, and four digits move no verdict. */
  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
  }

  double gamma() {
    return stated.gamma();
  }

  MannParameters parameters(WindRequest request) {
    return stated.complete(request.meanSpeed(), request.sigma(), request.hubHeight());
  }

  double exponent(WindRequest request) {
    return shear.orElse(request.shear().orElse(IEC_SHEAR));
  }

  /** Returns the power-law mean speed at a point, in m/s. */
  double meanSpeed(WindRequest request, Point point) {
    double exponent = exponent(request);
    if (exponent != 0 && point.z() <= 0) {
      throw new InputException(
          "mann: a point at z = "
              + point.z()
              + " m is not above the ground; raise the hub, make the grid less tall, or set 'shear' to 0");
    }
    return request.meanSpeed() * Math.pow(point.z() / request.hubHeight(), exponent);
  }
}
