package org.windtck.formats.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.windtck.api.Options;

/** A kind of value, and the units in which files give it. */
public enum Quantity {
  /** In m/s. */
  SPEED(
      Map.of(
          "m/s ms-1 m.s-1 m/sec mps m/second meter/second meters/second", 1.0,
          "km/h kmh kph km/hr kmh-1 kmph kilometers/hour", 1 / 3.6,
          "kn kt kts knot knots", 1852 / 3600.0,
          "mph mp/h mi/h miles/hour", 0.44704,
          "ft/s fps feet/second", 0.3048,
          "cm/s", 0.01,
          "mm/s", 0.001)),
  /** In metres. */
  LENGTH(
      Map.of(
          "m meter meters magl ma.g.l. masl",
          1.0,
          "km",
          1000.0,
          "cm",
          0.01,
          "mm",
          0.001,
          "ft feet foot",
          0.3048)),
  /** As a fraction of one. */
  FRACTION(Map.of("1 fraction ratio", 1.0, "% percent pct", 0.01)),
  /** Per unit mass, in m²/s². */
  ENERGY(Map.of("m2/s2 m2s-2 m2.s-2 j/kg jkg-1 (m/s)2", 1.0, "cm2/s2", 1e-4, "ft2/s2", 0.09290304)),
  /** In degrees. */
  ANGLE(
      Map.of(
          "° o deg degree degrees °n degn degt °t degtrue degreestrue grad",
          1.0,
          "rad radian radians",
          180 / Math.PI)),
  /** In seconds. */
  TIME(
      Map.of(
          "s sec secs second seconds",
          1.0,
          "ms msec milliseconds",
          0.001,
          "min minutes",
          60.0,
          "h hr hours",
          3600.0,
          "d days",
          86400.0));

  @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf is immutable.
  private final Map<String, Double> factors;

  Quantity(Map<String, Double> spellings) {
    Map<String, Double> all = new HashMap<>();
    spellings.forEach((names, f) -> Stream.of(names.split(" ")).forEach(name -> all.put(name, f)));
    factors = Map.copyOf(all);
  }

  /** Returns what a value in a unit is multiplied by, or nothing if this has no such unit. */
  public OptionalDouble factor(String unit) {
    String spelling =
        Normalizer.normalize(unit, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replace("metre", "meter")
            .replace(" per ", "/")
            .replaceAll("[\\s^*·{}]", "");
    // Weather archives keep speeds as whole tenths.
    if (this == SPEED && spelling.matches("0[.,]1\\D.*")) {
      return factor(spelling.substring(3)).stream().map(whole -> whole / 10).findFirst();
    }
    Double factor = factors.get(spelling);
    return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
  }

  /** Reads an option that names a unit, and returns that unit's factor. */
  public OptionalDouble factor(Options options, String key) {
    Optional<String> unit = options.text(key);
    if (unit.isPresent() && factor(unit.get()).isEmpty()) {
      throw options.invalid(key, "is '" + unit.get() + "', which " + refusal());
    }
    return factor(unit.orElse(""));
  }

  String refusal() {
    String usual =
        switch (this) {
          case SPEED -> "m/s, km/h, knots, mph, ft/s or cm/s";
          case LENGTH -> "m, km, cm, mm or ft";
          case FRACTION -> "percent or fraction";
          case ENERGY -> "m2/s2 or J/kg";
          case ANGLE -> "deg or rad";
          case TIME -> "s, ms, min, h or d";
        };
    return "is no known unit of " + name().toLowerCase(Locale.ROOT) + "; use " + usual;
  }

  static boolean isUnit(String text) {
    return Stream.of(values()).anyMatch(quantity -> quantity.factor(text).isPresent());
  }
}
