package org.windtck.engine.internal.generation;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.analysis.internal.mann.StatedParameters;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.source.CallLimits;
import org.windtck.engine.internal.turbulence.settings.LoadCase;
import org.windtck.engine.internal.turbulence.settings.RequestedGrid;
import org.windtck.engine.internal.turbulence.settings.Speeds;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.formats.internal.wind.WindFiles;

/** What {@code windtck generate} is asked for: one field, or a set of speeds and seeds. */
public final class WindOrder {
  private static final int USUAL_SEEDS = 6;

  /** A set's random seed is the speed in cm/s followed by four digits of the seed's number. */
  private static final int SEEDS_PER_SPEED = 10_000;

  /** In metres, and points along it: a 126 m rotor with a tenth to spare, in cells of 10 m. */
  private static final double ROTOR_SPAN = 140;

  private static final int ROTOR_POINTS = 15;

  private static final int MOST_FIELDS = 100_000;

  private final Options keys;
  private final Path out;
  private final boolean set;
  private final TurbulenceLevel level;
  private final Optional<LoadCase> loadCase;
  private final double hub;
  private final List<Point> points;
  private final Shaping shaping;
  private final OptionalDouble shear;
  private final boolean overwrite;
  private final OptionalLong threads;
  private final List<FieldOrder> fields;

  private enum Format {
    BTS,
    WND,
    HAWC
  }

  /**
   * Reads the keys of {@code windtck generate}.
   *
   * @param sourceOptions the generator's, whose own {@code shear}, or NPD's profile, goes before
   *     the standard's
   * @param out a wind file, or the folder of a set
   */
  public WindOrder(Options keys, Options sourceOptions, Path out) {
    this.keys = keys;
    this.out = out;
    level = TurbulenceLevel.read(keys);
    if (isNpd(sourceOptions) && TurbulenceLevel.isOrdered(keys)) {
      throw new InputException(
          "NPD wind has no class, intensity or wind type such as the ETM, since its speed gives its σ; order it by --speed and --seeds alone");
    }
    loadCase = LoadCase.read(keys);
    List<Double> speeds = Speeds.read(keys, "speed");
    set =
        !WindFiles.isWritable(out)
            && (speeds.size() > 1
                || Stream.of("dlc", "wind-type", "seeds", "format").anyMatch(keys::has));
    hub = keys.positive("hub-height").orElse(90);
    double centre = keys.positive("grid-centre").orElse(hub);
    RequestedGrid grid = grid(centre);
    if (Math.abs(centre - hub) > (grid.rows() == 1 ? 0 : grid.height() / 2)) {
      throw keys.invalid(
          "grid-centre", "leaves the hub, at " + NumberText.of(hub, "m") + ", outside the grid");
    }
    shaping = Shaping.read(keys, grid, centre);
    points = shaping.pointsAround(centre);
    shear = shear(sourceOptions);
    overwrite = keys.flag("overwrite", false);
    threads = CallLimits.read(keys).threads();
    fields = set ? setAt(speeds.isEmpty() ? usualSpeeds() : speeds) : List.of(single(speeds));
    if (shaping.towerPoints() > 0 && !WindFiles.holdsTower(fields.get(0).file())) {
      throw keys.invalid("tower", "needs the format .bts, since no other holds tower points");
    }
  }

  /** A set is for a simulator, so it gets a grid for a rotor where the user gives none. */
  private RequestedGrid grid(double centre) {
    Options given = keys.section("grid");
    if (!set) {
      return RequestedGrid.read(given, centre);
    }
    double span = Math.min(ROTOR_SPAN, 1.6 * centre);
    Map<String, Options.Entry> entries =
        new HashMap<>(
            Options.of(
                    Map.of(
                        "columns",
                        ROTOR_POINTS,
                        "rows",
                        ROTOR_POINTS,
                        "width",
                        span,
                        "height",
                        span))
                .entries());
    entries.putAll(given.entries());
    return RequestedGrid.read(Options.located(entries, "--grid"), centre);
  }

  private OptionalDouble shear(Options sourceOptions) {
    OptionalDouble given = StatedParameters.within(keys, "shear", -1, 1);
    boolean standard = set || Stream.of("dlc", "wind-type", "offshore").anyMatch(keys::has);
    boolean ownProfile = sourceOptions.entries().containsKey("shear") || isNpd(sourceOptions);
    return given.isEmpty() && standard && !ownProfile
        ? OptionalDouble.of(level.windType().shear(level.offshore()))
        : given;
  }

  private static boolean isNpd(Options sourceOptions) {
    return Optional.ofNullable(sourceOptions.entries().get("model"))
        .filter(model -> "npd".equalsIgnoreCase(model.value().toString()))
        .isPresent();
  }

  private List<Double> usualSpeeds() {
    if (level.windType().isStorm()) {
      return List.of(level.windType().stormSpeed(level.design().turbine()));
    }
    if (set && loadCase.isPresent()) {
      throw new InputException(
          "the speeds of DLC "
              + loadCase.get().name()
              + " depend on the turbine; give them, as in --speed 4:24:2");
    }
    return List.of(11.0);
  }

  private FieldOrder single(List<Double> speeds) {
    WindFiles.checkWritable(out);
    if (speeds.size() > 1 || keys.integer("seeds", 1, SEEDS_PER_SPEED - 1).orElse(1) > 1) {
      throw InputException.of(out, "holds one field; for several, give a folder as --out");
    }
    if (keys.has("format")) {
      throw keys.invalid("format", "is for a folder; a file's extension chooses its format");
    }
    return field(
        out,
        (speeds.isEmpty() ? usualSpeeds() : speeds).get(0),
        keys.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1));
  }

  private List<FieldOrder> setAt(List<Double> speeds) {
    long count =
        keys.integer("seeds", 1, SEEDS_PER_SPEED - 1)
            .orElse(loadCase.map(LoadCase::seeds).orElse(USUAL_SEEDS));
    long first = keys.integer("seed", 1, SEEDS_PER_SPEED - count).orElse(1);
    if (count * speeds.size() > MOST_FIELDS) {
      throw keys.invalid("seeds", "gives more than " + MOST_FIELDS + " fields over all speeds");
    }
    String name =
        loadCase.map(each -> "dlc" + each.name().replace(".", "")).orElse(level.windType().id());
    Format format = keys.choice("format", Format.class).orElse(Format.BTS);
    String extension = format == Format.HAWC ? "htc" : format.name().toLowerCase(Locale.ROOT);
    Set<Long> taken = new HashSet<>();
    List<FieldOrder> all = new ArrayList<>();
    for (double speed : speeds) {
      long hundredths = Math.round(100 * speed);
      if (!taken.add(hundredths)) {
        throw keys.invalid("speed", "has " + NumberText.of(speed, "m/s") + " twice");
      }
      String digits = BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString();
      for (long number = first; number < first + count; number++) {
        String file =
            String.format(
                Locale.ROOT,
                "%s_u%s%s_s%02d.%s",
                name,
                hundredths < 1000 ? "0" : "",
                digits,
                number,
                extension);
        all.add(field(out.resolve(file), speed, hundredths * SEEDS_PER_SPEED + number));
      }
    }
    return List.copyOf(all);
  }

  private FieldOrder field(Path file, double speed, long seed) {
    if (!(speed > 0 && speed <= 1000)) {
      throw keys.invalid("speed", "must be above 0 and at most 1000 m/s, but is " + speed);
    }
    double duration = keys.positive("duration").orElse(600);
    WindRequest request =
        WindRequest.of(speed, hub, level.sigma(speed))
            .withPoints(points)
            .withTiming(duration, keys.positive("dt").orElse(0.2))
            .withEdition(level.edition().number())
            .withSeed(seed);
    OptionalDouble usable = keys.positive("usable-time");
    FieldOrder order =
        new FieldOrder(
            file,
            shear.isPresent() ? request.withShear(shear.getAsDouble()) : request,
            claim(speed, seed),
            shear,
            shaping,
            set && usable.isEmpty() ? OptionalDouble.of(duration) : usable,
            usable.isPresent());
    int samples = order.cut() ? order.usableSamples() : request.samples();
    if (samples < 4 || Math.max(samples, request.samples()) > FieldOrder.MOST_SAMPLES) {
      throw new InputException(
          (order.cut() ? "--usable-time" : "--duration")
              + " over --dt must give from 4 to "
              + FieldOrder.MOST_SAMPLES
              + " samples, but gives "
              + samples);
    }
    return order;
  }

  private WindClaim claim(double speed, long seed) {
    WindType type = level.windType();
    WindClaim claim =
        WindClaim.NONE
            .with(WindClaim.Key.WIND_TYPE, type.id())
            .with(WindClaim.Key.EDITION, level.edition().number())
            .with(WindClaim.Key.SPEED, NumberText.exact(speed))
            .with(WindClaim.Key.SEED, seed);
    if (level.intensity().isPresent()) {
      claim =
          claim.with(WindClaim.Key.INTENSITY, NumberText.exact(level.intensity().get().at(speed)));
    } else if (!type.isStorm()) {
      claim = claim.with(WindClaim.Key.CLASS, level.design().turbulence().label());
    }
    if (type != WindType.NTM || TurbulenceLevel.withClassesApart(keys).has("turbine-class")) {
      claim = claim.with(WindClaim.Key.TURBINE_CLASS, level.design().turbine().name());
    }
    if (type == WindType.ETM) {
      claim = claim.with(WindClaim.Key.ETM_C, NumberText.exact(level.design().etmC()));
    }
    if (level.offshore()) {
      claim = claim.with(WindClaim.Key.OFFSHORE, true);
    }
    if (set || shaping.turns()) {
      claim =
          claim
              .with(WindClaim.Key.UPFLOW, NumberText.exact(shaping.upflow()))
              .with(WindClaim.Key.YAW, NumberText.exact(shaping.yaw()));
    }
    // One field is no load case, and would be found to lack the others.
    return set && loadCase.isPresent()
        ? claim.with(WindClaim.Key.DLC, loadCase.get().name())
        : claim;
  }

  /** Says whether a folder of fields is asked for, and not one file. */
  public boolean isSet() {
    return set;
  }

  /**
   * Says whether a class, an intensity or a wind type is asked for, and not left to the default.
   */
  public boolean statesLevel() {
    return TurbulenceLevel.isOrdered(keys);
  }

  Path out() {
    return out;
  }

  List<FieldOrder> fields() {
    return fields;
  }

  boolean overwrites() {
    return overwrite;
  }

  /** A large field may take any time, and the user is there to stop it. */
  CallLimits limits() {
    return new CallLimits(threads, OptionalDouble.of(Double.POSITIVE_INFINITY));
  }
}
