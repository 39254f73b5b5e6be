package org.windtck.mann.internal;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannModel;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRequest;

/** The options of the source {@code mann}, which docs/mann.md describes. */
record MannSettings(
    OptionalDouble alphaEpsilon,
    OptionalDouble lengthScale,
    double gamma,
    boolean compensation,
    OptionalDouble padding,
    Integration integration,
    double shear) {

  /** The exponent of the normal wind profile of IEC 61400-1. */
  private static final double IEC_SHEAR = 0.2;

  static MannSettings of(Options options) {
    return new MannSettings(
        within(options, "alpha-epsilon", 1e-6, 1000),
        within(options, "length-scale", 0.01, 10_000),
        within(options, "gamma", 0, MannParameters.MAX_GAMMA).orElse(MannParameters.IEC_GAMMA),
        options.flag("compensation", true),
        within(options, "padding", 1, 64),
        options.choice("integration", Integration.class).orElse(Integration.CORRECTED),
        within(options, "shear", -1, 1).orElse(IEC_SHEAR));
  }

  private static OptionalDouble within(Options options, String key, double least, double most) {
    OptionalDouble value = options.number(key);
    if (value.isPresent() && (value.getAsDouble() < least || value.getAsDouble() > most)) {
      throw options.invalid(
          key,
          "must be from "
              + plain(least)
              + " to "
              + plain(most)
              + ", but is "
              + options.text(key).orElseThrow());
    }
    return value;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Fills in what the options leave open. An open level keeps the σ_u of the IEC parameters. */
  MannParameters parameters(WindRequest request) {
    MannParameters iec = MannParameters.iec(request.sigma(), request.hubHeight());
    double length = lengthScale.orElse(iec.lengthScale());
    MannParameters unit = new MannParameters(1, length, gamma);
    double level =
        alphaEpsilon.orElseGet(
            () ->
                gamma == iec.gamma()
                    ? iec.varianceScale() / unit.varianceScale()
                    : varianceOfU(iec) / varianceOfU(unit));
    return new MannParameters(level, length, gamma);
  }

  private static double varianceOfU(MannParameters parameters) {
    return MannModel.of(parameters).spectra().covariance(ComponentPair.UU);
  }

  /** Returns the power-law mean speed at a point, in m/s. */
  double meanSpeed(WindRequest request, Point point) {
    if (shear != 0 && point.z() <= 0) {
      throw new InputException(
          "mann: a point at z = "
              + point.z()
              + " m is not above the ground; raise the hub, make the grid less tall, or set 'shear' to 0");
    }
    return request.meanSpeed() * Math.pow(point.z() / request.hubHeight(), shear);
  }
}
