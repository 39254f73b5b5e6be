package org.windtck.formats.internal.wind;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;

/**
 * What the user says about wind files. A list is empty where nothing is said.
 *
 * @param speed mean speed at hub height, m/s
 * @param hubHeight metres above ground
 * @param ti turbulence intensities of a Bladed file's components, as fractions
 * @param boxPoints a HAWC2 box's counts in x, y and z
 * @param boxSpacing its spacings in x, y and z, in metres
 * @param boxScale factors for its u, v and w
 */
record ReadOptions(
    OptionalDouble speed,
    OptionalDouble hubHeight,
    List<Double> ti,
    List<Double> boxPoints,
    List<Double> boxSpacing,
    List<Double> boxScale,
    Optional<XDirection> xDirection) {

  /** Reads every option that any format knows. */
  static ReadOptions of(Options options) {
    List<Double> ti = triple(options, "ti", true);
    if (ti.stream().anyMatch(value -> value >= 1)) {
      throw options.invalid("ti", "must be fractions, such as 0.16 for 16 %");
    }
    List<Double> points = triple(options, "box-points", false);
    if (points.stream().anyMatch(count -> count != count.intValue())) {
      throw options.invalid("box-points", "must be whole numbers, such as [8192, 32, 32]");
    }
    List<Double> scale = triple(options, "box-scale", true);
    return new ReadOptions(
        options.positive("speed"),
        options.positive("hub-height"),
        ti,
        points,
        triple(options, "box-spacing", false),
        scale.size() == 1 ? Collections.nCopies(3, scale.get(0)) : scale,
        options.choice("x-direction", XDirection.class));
  }

  private static List<Double> triple(Options options, String key, boolean orOne) {
    List<Double> values = options.numbers(key);
    boolean counted = values.isEmpty() || values.size() == 3 || (orOne && values.size() == 1);
    if (!counted || values.stream().anyMatch(value -> value <= 0)) {
      throw options.invalid(
          key, "must be a list of " + (orOne ? "one or " : "") + "three numbers above 0");
    }
    return values;
  }
}
