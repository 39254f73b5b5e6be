package org.windtck.engine.internal.extremes;

import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.extremes.DragLaw;
import org.windtck.analysis.internal.extremes.DragLaw.Exposure;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;

/** What a user states to move the levels to another height and roughness, and its words. */
final class MoveOptions {
  private static final List<String> KEYS =
      List.of("to-height", "to-roughness-length", "roughness-length", "latitude");

  /** In degrees. Nearer the equator, the Coriolis force no longer balances the pressure. */
  private static final double LEAST_LATITUDE = 5;

  /** In roughness lengths. Lower down lie the obstacles that make the roughness. */
  private static final double LEAST_HEIGHT = 10;

  /** In m. Even in a storm, the logarithmic profile reaches no higher. */
  private static final double MOST_HEIGHT = 300;

  private final Options options;

  /** Marks the keys as known; they are read once the file has told its height. */
  MoveOptions(Options options) {
    this.options = options;
    KEYS.forEach(options::skip);
  }

  /** Returns the move, if any of its keys is given. The column's height may be NaN. */
  Optional<DragLaw> read(double columnHeight) {
    if (KEYS.stream().noneMatch(options::has)) {
      return Optional.empty();
    }
    double height =
        Double.isNaN(columnHeight)
            ? needed(
                "height",
                "the anemometer's height above ground in m, which the column's name does not give")
            : columnHeight;
    if (Math.abs(options.positive("height").orElse(height) - height) > 0.5) {
      throw options.invalid(
          "height", "differs from the " + NumberText.of(height, "m") + " in the column's name");
    }
    DragLaw move =
        new DragLaw(
            exposure("", height, "around the anemometer"),
            exposure(
                "to-",
                needed("to-height", "the new height above ground in m"),
                "at the new place, even if it is the same"),
            options.number("latitude").orElse(Double.NaN));
    if (Math.abs(move.latitude()) > 90) {
      throw options.invalid("latitude", "must lie from -90 to 90 degrees");
    }
    if (move.changesRoughness() && !options.has("latitude")) {
      throw missing("latitude", "the site's latitude in degrees, since the roughness changes");
    }
    if (move.changesRoughness() && Math.abs(move.latitude()) < LEAST_LATITUDE) {
      throw options.invalid(
          "latitude",
          "is within "
              + NumberText.of(LEAST_LATITUDE)
              + "° of the equator, where there is no geostrophic wind and the drag law does not hold; only the height can change there, with 'to-roughness-length' equal to 'roughness-length'");
    }
    return Optional.of(move);
  }

  private Exposure exposure(String prefix, double height, String where) {
    double roughness = needed(prefix + "roughness-length", "the roughness length in m " + where);
    if (height > MOST_HEIGHT) {
      throw options.invalid(
          prefix + "height",
          "is "
              + NumberText.of(height, "m")
              + ", and the logarithmic profile holds up to "
              + NumberText.of(MOST_HEIGHT, "m")
              + " above ground at most");
    }
    if (height < LEAST_HEIGHT * roughness) {
      throw options.invalid(
          prefix + "roughness-length",
          "is over a tenth of the height of "
              + NumberText.of(height, "m")
              + ", so the logarithmic profile does not hold there; give a length in m, such as 0.03 for grass, not a roughness class");
    }
    return new Exposure(height, roughness);
  }

  private double needed(String key, String what) {
    return options.positive(key).orElseThrow(() -> missing(key, what));
  }

  private InputException missing(String key, String what) {
    return options.invalid(key, "(--" + key + ") is needed to move the levels: " + what);
  }

  /** Returns words such as "100 m over z₀ = 0.03 m". */
  static String place(Exposure exposure) {
    return NumberText.of(exposure.height(), "m")
        + " over z₀ = "
        + NumberText.of(exposure.roughnessLength(), "m");
  }

  /** Returns words that start with "moved from". */
  static String describe(DragLaw move) {
    return "moved from "
        + place(move.from())
        + " to "
        + place(move.to())
        + (move.changesRoughness()
            ? " by the geostrophic drag law at latitude " + NumberText.of(move.latitude()) + "°"
            : " by the logarithmic profile")
        + ", which holds over flat ground only";
  }
}
