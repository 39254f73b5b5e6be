package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;

/** What TurbSim was asked for, from its input file or from the echo of that in its summary. */
final class TurbSimSettings {
  private static final Pattern WIND_TYPE = Pattern.compile("([123]?)(ntm|etm|ewm1|ewm50)");
  private static final Pattern EDITION = Pattern.compile("(?i)(?:-ED|61400-1 Ed\\. ?)(\\d)");

  /** The echo ends within this many lines. */
  private static final int ECHO_LINES = 120;

  private final Path file;
  private final Map<Input, TextLine> values = new EnumMap<>(Input.class);

  /** An input, with its name in the input file and its label in the summary. */
  private enum Input {
    SEED("RandSeed1", "random seed #1"),
    SECOND_SEED("RandSeed2", "random seed #2|type of random number"),
    SCALING("ScaleIEC", "(\\S *\\w+ +)?iec turbulence models scaled"),
    UPFLOW("VFlowAng", "vertical flow angle"),
    YAW("HFlowAng", "horizontal flow angle"),
    MODEL("TurbModel", ".*spectral model$"),
    STANDARD("IECstandard", "iec standard"),
    LEVEL("IECturbc", "iec turbulence characteristic|percent turbulence intensity"),
    TYPE("IEC_WindType", "iec (normal turbulence|extreme .*model$|turbulence type)"),
    ETM_C("ETMc", "iec extreme turbulence model \\(etm\\)"),
    PROFILE("WindProfileType", "wind profile type"),
    REFERENCE_SPEED("URef", "reference wind speed"),
    EXPONENT("PLExp", "power law exponent");

    private final String inputName;
    private final Pattern label;

    Input(String inputName, String label) {
      this.inputName = inputName;
      this.label = Pattern.compile(label, Pattern.CASE_INSENSITIVE);
    }
  }

  private TurbSimSettings(Path file) {
    this.file = file;
  }

  static TurbSimSettings ofInput(Path file) {
    TurbSimSettings settings = new TurbSimSettings(file);
    NamedValues named = new NamedValues(file, TextLine.of(file));
    for (Input input : Input.values()) {
      named.find(input.inputName).ifPresent(value -> settings.values.put(input, value));
    }
    return settings;
  }

  static TurbSimSettings ofSummary(Path file, List<TextLine> lines) {
    TurbSimSettings settings = new TurbSimSettings(file);
    List<TextLine> echo =
        lines.stream().filter(line -> !line.text().isEmpty()).limit(ECHO_LINES).toList();
    for (TextLine line : echo) {
      String label = line.rest().text();
      for (Input input : Input.values()) {
        if (!settings.values.containsKey(input) && input.label.matcher(label).lookingAt()) {
          settings.values.put(input, line);
          break;
        }
      }
    }
    return settings;
  }

  /** Says whether the file is TurbSim's at all. */
  boolean isRecognised() {
    return values.containsKey(Input.SEED) || values.containsKey(Input.MODEL);
  }

  /**
   * Returns what the settings state of a field on a grid, around a hub at a height in metres.
   *
   * @throws InputException if a setting is missing or cannot be read
   */
  WindClaim claim(RegularGrid grid, double hubHeight) {
    String model = word(Input.MODEL);
    boolean iec = model.equals("ieckai") || model.equals("iecvkm");
    WindClaim claim =
        Statements.by(file)
            .with(WindClaim.Key.MODEL, modelName(model))
            .with(WindClaim.Key.SEED, seed());
    if (iec) {
      claim = withLevel(withStandard(claim, model));
    }
    // TurbSim scales no other model, and versions before 1.4 none.
    if ((iec || model.equals("api")) && values.containsKey(Input.SCALING)) {
      claim = claim.with(WindClaim.Key.SCALED, scaling());
    }
    if (model.equals("api") && !word(Input.PROFILE).matches("a(pi)?|default")) {
      claim = claim.with(WindClaim.Key.REFERENCE_SPEED, text(Input.REFERENCE_SPEED));
    }
    return withMeanFlow(claim, iec, grid, hubHeight);
  }

  private static String modelName(String model) {
    return switch (model) {
      case "ieckai" -> "kaimal";
      case "iecvkm" -> "von-karman";
      case "api" -> "npd";
      default -> model.toUpperCase(Locale.ROOT);
    };
  }

  /** The second seed is either a number, which counts, or the name of a generator. */
  private String seed() {
    String first = String.valueOf((long) number(Input.SEED));
    String second = word(Input.SECOND_SEED);
    return second.equals("ranlux") ? first : first + "/" + second.toUpperCase(Locale.ROOT);
  }

  private String scaling() {
    return switch (word(Input.SCALING).replace(".", "")) {
      case "0", "f", "false" -> "none";
      case "1", "-1", "t", "true" -> "hub";
      case "2" -> "all";
      default -> throw line(Input.SCALING).invalid("ScaleIEC must be 0, 1 or 2");
    };
  }

  private WindClaim withStandard(WindClaim claim, String model) {
    Matcher edition = EDITION.matcher(line(Input.STANDARD).text());
    return switch (word(Input.STANDARD).replaceFirst("-ed\\d$", "")) {
      case "1" ->
          claim.with(
              WindClaim.Key.EDITION,
              edition.find() ? edition.group(1) : model.equals("iecvkm") ? "2" : "3");
      case "2" -> claim.with(WindClaim.Key.EDITION, 2);
      case "3" -> claim.with(WindClaim.Key.EDITION, 3).with(WindClaim.Key.OFFSHORE, true);
      default -> throw line(Input.STANDARD).invalid("the IEC standard must be 1, 2 or 3");
    };
  }

  private WindClaim withLevel(WindClaim stated) {
    Matcher type = WIND_TYPE.matcher(word(Input.TYPE));
    if (!type.matches()) {
      throw line(Input.TYPE).invalid("the wind type must be NTM, or such as 1ETM, 1EWM1 or 1EWM50");
    }
    WindClaim claim = stated.with(WindClaim.Key.WIND_TYPE, type.group(2));
    if (!type.group(1).isEmpty() && !type.group(2).equals("ntm")) {
      claim = claim.with(WindClaim.Key.TURBINE_CLASS, "I".repeat(Integer.parseInt(type.group(1))));
    }
    if (type.group(2).equals("etm")) {
      claim = claim.with(WindClaim.Key.ETM_C, isDefault(Input.ETM_C) ? "2" : text(Input.ETM_C));
    }
    if (type.group(2).startsWith("ewm")) {
      // A storm's σ₁ has no class, though TurbSim asks for one.
      return claim;
    }
    return word(Input.LEVEL).matches("[a-z]\\+?")
        ? claim.with(WindClaim.Key.CLASS, word(Input.LEVEL).toUpperCase(Locale.ROOT))
        : claim.with(WindClaim.Key.INTENSITY, Decimals.text(number(Input.LEVEL) / 100));
  }

  private WindClaim withMeanFlow(WindClaim stated, boolean iec, RegularGrid grid, double hub) {
    String profile = word(Input.PROFILE);
    boolean powerLaw = profile.startsWith("p");
    boolean mixed = profile.equals("iec") || (iec && isDefault(Input.PROFILE));
    if (!powerLaw && !mixed && !profile.matches("l(og)?|a(pi)?|h(2l)?")) {
      // A jet and a user's profile bring directions of their own.
      return stated;
    }
    WindClaim claim =
        stated
            .with(WindClaim.Key.UPFLOW, text(Input.UPFLOW))
            .with(WindClaim.Key.YAW, text(Input.YAW));
    // The profile "IEC" is a power law over the rotor, and logarithmic beyond it.
    double reach = Math.abs(grid.centre() - hub) + grid.height() / 2;
    if (!powerLaw && !(mixed && reach <= Math.min(grid.width(), grid.height()) / 2 + 1e-3)) {
      return claim;
    }
    if (!isDefault(Input.EXPONENT)) {
      return claim.with(WindClaim.Key.SHEAR, text(Input.EXPONENT));
    }
    if (!iec) {
      return claim;
    }
    boolean offshore = claim.text(WindClaim.Key.OFFSHORE).isPresent();
    return claim.with(
        WindClaim.Key.SHEAR, word(Input.TYPE).contains("ewm") ? 0.11 : offshore ? 0.14 : 0.2);
  }

  private boolean isDefault(Input input) {
    return word(input).matches("default|n/a");
  }

  private TextLine line(Input input) {
    TextLine line = values.get(input);
    if (line == null) {
      throw InputException.of(file, "lacks a line for " + input.inputName);
    }
    return line;
  }

  private String word(Input input) {
    return line(input).key();
  }

  private double number(Input input) {
    return line(input).value(input.inputName);
  }

  private String text(Input input) {
    return Decimals.text(number(input));
  }
}
