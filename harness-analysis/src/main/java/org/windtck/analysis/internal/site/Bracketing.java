package org.windtck.analysis.internal.site;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where the two conversions lie against the measurements.
 *
 * @param overall by the signs of the two WBIAS
 * @param masts by the signs of each mast's two biases
 */
public record Bracketing(Side overall, Map<String, Side> masts) {

  /** How a pair of conversions stands to the measured value. */
  public enum Side {
    BRACKETS,
    BOTH_TOO_LOW,
    BOTH_TOO_HIGH;

    static Side of(double longitudinalBias, double horizontalBias) {
      if (horizontalBias < 0) {
        return BOTH_TOO_LOW;
      }
      return longitudinalBias > 0 ? BOTH_TOO_HIGH : BRACKETS;
    }
  }

  /** Compares one model's two scores at the same masts. */
  public static Bracketing of(SiteScore longitudinal, SiteScore horizontal) {
    Map<String, Side> masts = new LinkedHashMap<>();
    for (MastScore low : longitudinal.masts()) {
      masts.put(
          low.mast(), Side.of(low.wbias(), horizontal.mast(low.mast()).orElseThrow().wbias()));
    }
    return new Bracketing(
        Side.of(longitudinal.wbias(), horizontal.wbias()), Collections.unmodifiableMap(masts));
  }
}
