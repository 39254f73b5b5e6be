package org.windtck.analysis.internal.mann;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;

/**
 * Mann parameters as a user gives them: by the terrain, or each by itself or left to IEC 61400-1.
 */
public record StatedParameters(
    OptionalDouble alphaEpsilon,
    OptionalDouble lengthScale,
    double gamma,
    Optional<TerrainFit> terrain) {
  /**
   * Reads the keys {@code alpha-epsilon}, {@code length-scale} and {@code gamma}, or those of the
   * terrain.
   */
  public static StatedParameters read(Options options) {
    Optional<TerrainFit> terrain = TerrainFit.read(options);
    for (String key : List.of("alpha-epsilon", "length-scale", "gamma")) {
      if (terrain.isPresent() && options.has(key)) {
        throw options.invalid(
            key, "cannot go with '" + TerrainFit.KEY + "', which gives all three parameters");
      }
    }
    return new StatedParameters(
        within(options, "alpha-epsilon", 1e-6, 1000),
        within(options, "length-scale", 0.01, 10_000),
        within(options, "gamma", 0, MannParameters.MAX_GAMMA).orElse(MannParameters.IEC_GAMMA),
        terrain);
  }

  /** States all three. */
  public static StatedParameters of(MannParameters parameters) {
    return new StatedParameters(
        OptionalDouble.of(parameters.alphaEpsilon()),
        OptionalDouble.of(parameters.lengthScale()),
        parameters.gamma(),
        Optional.empty());
  }

  /** Returns the σ₁ in m/s for which an open level would be some αε^(2/3), at an L in m and a Γ. */
  public static double sigmaOf(double level, double lengthScale, double gamma) {
    StatedParameters open =
        new StatedParameters(
            OptionalDouble.empty(), OptionalDouble.of(lengthScale), gamma, Optional.empty());
    // The level goes with σ₁², and no hub height enters the level for a given L and Γ.
    return Math.sqrt(level / open.complete(1, 1, 100).alphaEpsilon());
  }

  /** Says whether the level is stated, so that σ₁ does not matter. */
  public boolean fixesSigma() {
    return alphaEpsilon.isPresent() || terrain.isPresent();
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
   * Fills in what is left open, for a speed and σ₁ in m/s and a hub height in m. An open level
   * keeps the σ_u of the IEC parameters.
   */
  public MannParameters complete(double speed, double sigma, double hubHeight) {
    if (terrain.isPresent()) {
      return terrain.get().at(speed, hubHeight);
    }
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
