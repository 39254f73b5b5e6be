package org.windtck.analysis.internal.mann;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.windtck.api.Options;

/** Mann parameters as a user gives them: any may be left to IEC 61400-1. */
public record StatedParameters(
    OptionalDouble alphaEpsilon, OptionalDouble lengthScale, double gamma) {
  /** Reads the keys {@code alpha-epsilon}, {@code length-scale} and {@code gamma}. */
  public static StatedParameters read(Options options) {
    return new StatedParameters(
        within(options, "alpha-epsilon", 1e-6, 1000),
        within(options, "length-scale", 0.01, 10_000),
        within(options, "gamma", 0, MannParameters.MAX_GAMMA).orElse(MannParameters.IEC_GAMMA));
  }

  /** Reads a number, and refuses one outside a closed range. */
  public static OptionalDouble within(Options options, String key, double least, double most) {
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

  /**
   * Fills in what is left open, for σ₁ in m/s and a hub height in m. An open level keeps the σ_u of
   * the IEC parameters.
   */
  public MannParameters complete(double sigma, double hubHeight) {
    MannParameters iec = MannParameters.iec(sigma, hubHeight);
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
}
