package org.windtck.engine.internal.steady;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.SectorTurbulence;
import org.windtck.api.Options;

/**
 * How a steady source is scored.
 *
 * @param conversion the one to judge; without it, either may pass
 * @param leastCoverage the share of the measurements that a pass must rest on
 * @param mapHeight m above ground, if the plan says
 */
public record SiteSettings(
    List<MastFile> masts,
    Selection selection,
    Optional<Conversion> conversion,
    SiteLimits limits,
    double leastCoverage,
    Mesh mesh,
    boolean mapped,
    OptionalDouble mapHeight) {
  private static final double LEAST_COVERAGE = 0.75;
  private static final int MOST_SECTORS = 360;
  private static final Set<String> KEYS =
      Set.of(
          "masts",
          "mast-options",
          "only-masts",
          "directions",
          "sectors",
          "min-speed",
          "min-coverage",
          "conversion",
          "map-height",
          "inflow-mast",
          "mesh-series",
          "cell-size",
          "roughness-length",
          "first-node-height");

  /**
   * Which measurements count, and how records are sorted.
   *
   * @param masts names or patterns; empty for all
   * @param directions degrees; empty for all
   * @param sectors how many even sectors ten-minute records are sorted into, if the plan says
   * @param leastSpeed m/s below which a ten-minute record is left out
   * @param inflowMast the one whose ten-minute directions stand for those of the inflow
   */
  public record Selection(
      List<String> masts,
      List<Double> directions,
      OptionalLong sectors,
      double leastSpeed,
      Optional<String> inflowMast) {}

  /**
   * What the plan says of a model's mesh. Lengths are in metres.
   *
   * @param series the name that runs which differ only in their mesh share; possibly empty
   */
  public record Mesh(
      String series,
      OptionalDouble cellSize,
      OptionalDouble roughnessLength,
      OptionalDouble firstNodeHeight) {}

  static SiteSettings read(Options options) {
    double coverage = options.positive("min-coverage").orElse(LEAST_COVERAGE);
    if (coverage > 1) {
      throw options.invalid("min-coverage", "must be a fraction up to 1, such as 0.75");
    }
    // YAML reads a bare off as false.
    boolean mapped = !options.text("map-height").orElse("").matches("(?i)off|false");
    return new SiteSettings(
        MastFile.read(options),
        selection(options),
        options.choice("conversion", Conversion.class),
        SiteLimits.read(options.section("limits")),
        coverage,
        new Mesh(
            options.text("mesh-series").orElse(""),
            options.positive("cell-size"),
            options.positive("roughness-length"),
            options.positive("first-node-height")),
        mapped,
        mapped ? options.positive("map-height") : OptionalDouble.empty());
  }

  static boolean uses(String key) {
    return KEYS.contains(key)
        || SiteLimits.keys().stream().anyMatch(limit -> key.equals("limits." + limit));
  }

  private static Selection selection(Options options) {
    List<Double> directions = options.numbers("directions");
    if (directions.size() > MOST_SECTORS
        || directions.stream().anyMatch(each -> each < 0 || each > 360)) {
      throw options.invalid(
          "directions", "must be up to " + MOST_SECTORS + " directions from 0 to 360 degrees");
    }
    double leastSpeed = options.number("min-speed").orElse(SectorTurbulence.USUAL_LEAST_SPEED);
    if (leastSpeed < 0) {
      throw options.invalid("min-speed", "must not be negative");
    }
    return new Selection(
        options.texts("only-masts"),
        directions.stream().map(each -> each % 360 + 0.0).distinct().sorted().toList(),
        options.integer("sectors", 1, MOST_SECTORS),
        leastSpeed,
        options.text("inflow-mast"));
  }

  /** Returns the conversions to judge. */
  public List<Conversion> conversions() {
    return conversion.map(List::of).orElse(List.of(Conversion.values()));
  }

  /** Returns the values in force, by their keys in a plan. */
  public Map<String, Object> defaults() {
    return new TreeMap<>(
        Map.of("min-coverage", leastCoverage, "min-speed", selection.leastSpeed()));
  }
}
