package org.windtck.formats.internal.wind;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.windtck.api.WindClaim;

/** Gathers what a field's files state into one claim. The first to state a key settles it. */
final class Statements {
  /** What stays true of a field that a simulator rescales, or carries at another speed. */
  static final Set<WindClaim.Key> OF_THE_MODEL =
      Set.of(
          WindClaim.Key.MODEL,
          WindClaim.Key.MANN_LENGTH_SCALE,
          WindClaim.Key.MANN_GAMMA,
          WindClaim.Key.EDITION,
          WindClaim.Key.SEED,
          WindClaim.Key.PERIODIC);

  static final Set<WindClaim.Key> ALL = Set.of(WindClaim.Key.values());

  private final Map<WindClaim.Key, String> values = new EnumMap<>(WindClaim.Key.class);
  private final Set<String> origins = new LinkedHashSet<>();
  private final Consumer<String> notes;

  Statements(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Starts the claim that a file makes. */
  static WindClaim by(Path file) {
    return WindClaim.of(FileNames.name(file));
  }

  /** Takes some keys of a claim, but no value that could not be judged. */
  void add(WindClaim claim, Set<WindClaim.Key> wanted) {
    claim
        .values()
        .forEach(
            (key, value) -> {
              if (!wanted.contains(key) || values.containsKey(key)) {
                return;
              }
              if (isUsable(key, value)) {
                values.put(key, value);
                // A header that says only this should not be blamed for what a companion says.
                if (key != WindClaim.Key.PERIODIC || origins.isEmpty()) {
                  origins.add(claim.origin());
                }
              } else {
                leaveOut(key, value, "cannot be judged");
              }
            });
  }

  private void leaveOut(WindClaim.Key key, String value, String reason) {
    notes.accept("The stated " + key.id() + " '" + value + "' " + reason + ", and is left out.");
  }

  private static boolean isUsable(WindClaim.Key key, String value) {
    return switch (key) {
      case MODEL, SEED -> !value.isBlank();
      case WIND_TYPE -> value.matches("ntm|etm|ewm1|ewm50");
      case EDITION -> value.matches("[234]");
      case CLASS -> value.matches("A\\+|[ABC]");
      case TURBINE_CLASS -> value.matches("I{1,3}|IV|T");
      case SCALED -> value.matches("none|hub|all");
      case OFFSHORE, PERIODIC, SIDES_OPEN -> value.matches("true|false");
      case DLC -> value.matches("1\\.[123]|2\\.[124]|5\\.1|6\\.[1-4]|7\\.1|8\\.2");
      case INTENSITY -> isWithin(value, 1e-4, 0.9999);
      case MANN_GAMMA -> isWithin(value, 0, 8);
      case MANN_LENGTH_SCALE -> isWithin(value, 0.01, 1e4);
      case SHEAR -> isWithin(value, -2, 2);
      case UPFLOW, YAW -> isWithin(value, -360, 360);
      case ETM_C, SIGMA_V_RATIO, SIGMA_W_RATIO, SPEED, REFERENCE_SPEED, HUB_SIGMA ->
          isWithin(value, 1e-3, 1e3);
    };
  }

  private static boolean isWithin(String text, double least, double most) {
    try {
      double value = new BigDecimal(text).doubleValue();
      return value >= least && value <= most;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** Returns the claim, without what contradicts the rest of it. */
  WindClaim claim() {
    String edition = values.getOrDefault(WindClaim.Key.EDITION, "");
    String named = values.getOrDefault(WindClaim.Key.CLASS, "");
    String type = values.getOrDefault(WindClaim.Key.WIND_TYPE, "ntm");
    if ((edition.equals("2") && (named.equals("C") || !type.equals("ntm")))
        || (named.equals("A+") && edition.matches("[23]"))) {
      values.remove(WindClaim.Key.EDITION);
      leaveOut(WindClaim.Key.EDITION, edition, "has no such class or wind type");
    }
    if (values.containsKey(WindClaim.Key.INTENSITY) && values.remove(WindClaim.Key.CLASS) != null) {
      leaveOut(WindClaim.Key.CLASS, named, "stands beside an intensity");
    }
    WindClaim claim = WindClaim.of(String.join(" with ", origins));
    for (Map.Entry<WindClaim.Key, String> each : values.entrySet()) {
      claim = claim.with(each.getKey(), each.getValue());
    }
    return claim;
  }
}
