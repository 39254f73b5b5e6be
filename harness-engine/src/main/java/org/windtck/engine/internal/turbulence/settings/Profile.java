package org.windtck.engine.internal.turbulence.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.windtck.analysis.internal.gust.SpeedClimate;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.Stability;
import org.windtck.engine.internal.plan.LimitSyntax;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.plan.YamlFile;

/**
 * A reference model, and the criteria that hold a source to it.
 *
 * @param speeds m/s at which a generator is tested unless the plan says; may be empty
 * @param hubHeights likewise, m
 * @param files the user's file that it was read from; empty for a built-in profile
 * @param measured where the wind was measured, with all the rules that hold there; empty for a
 *     model
 * @param grid the points for a generator unless the plan says
 * @param climate what gives the records of a year at each speed
 * @param notJudged what its criteria leave open, as short texts
 * @param stability of the measured wind, if its records were selected by it
 */
public record Profile(
    String id,
    String title,
    ModelFamily model,
    CriterionRules rules,
    List<Double> speeds,
    List<Double> hubHeights,
    List<InputFile> files,
    List<MeasuredCoverage> measured,
    Optional<RequestedGrid> grid,
    Optional<SpeedClimate> climate,
    Optional<Stability> stability,
    List<String> notJudged) {

  /** The ids of the built-in profiles; the first is the default. */
  public static final List<String> BUILT_IN =
      List.of(
          "iec-kaimal",
          "iec-mann",
          "iec-von-karman",
          "iec-general",
          "npd",
          "great-belt",
          "hovsore",
          "lysefjord");

  private static final int FORMAT = 1;

  /** Returns a built-in profile. */
  public static Profile builtIn(String id) {
    return read(
        YamlFile.read(Objects.requireNonNull(Profile.class.getResource(id + ".yaml")), id),
        id,
        "WindTCK default",
        List.of());
  }

  /** Returns the profile that a key names: a built-in one, or a file. */
  static Profile named(Options options, String key) {
    String name = options.text(key).orElse(BUILT_IN.get(0));
    if (BUILT_IN.contains(name)) {
      return builtIn(name);
    }
    Path file = options.path(key).orElseThrow();
    if (!Files.isRegularFile(file)) {
      throw options.invalid(
          key,
          "is '"
              + name
              + "', which is neither a file nor a built-in profile ("
              + String.join(", ", BUILT_IN)
              + ")");
    }
    return read(
        YamlFile.read(file), name, "Profile " + file.getFileName(), List.of(InputFile.of(file)));
  }

  private static Profile read(Options file, String name, String author, List<InputFile> files) {
    Plan.checkFormat(file, FORMAT);
    String id = file.text("id").orElse(name);
    if (!files.isEmpty() && BUILT_IN.contains(id)) {
      throw file.invalid(
          "id", "is that of a built-in profile; a certifier must be able to tell them apart");
    }
    String title = file.text("title").orElse(id);
    LimitSyntax reader = new LimitSyntax(file.text("origin").orElse(author), false);
    Optional<Profile> base = base(file);
    ModelFamily own = ModelFamily.read(file.section("model"));
    ModelFamily model = base.filter(any -> !file.has("model")).map(Profile::model).orElse(own);
    List<String> notJudged =
        file.has("not-judged") || base.isEmpty()
            ? file.texts("not-judged")
            : base.get().notJudged();
    List<MeasuredCoverage> measured =
        file.sections("measured").stream()
            .map(entry -> MeasuredCoverage.read(entry, model, reader))
            .toList();
    CriterionRules rules =
        base.map(Profile::rules)
            .orElse(new CriterionRules(Map.of()))
            .with(file.section("criteria"), reader)
            .withPlacesFor(measured.stream().map(MeasuredCoverage::rules).toList());
    List<Double> speeds = TurbulenceSettings.speedsIn(file);
    List<Double> hubHeights = TurbulenceSettings.hubHeightsIn(file);
    Options points = file.section("grid");
    Optional<RequestedGrid> grid =
        file.has("grid")
            ? Optional.of(RequestedGrid.read(points, Double.MAX_VALUE))
            : Optional.empty();
    Optional<SpeedClimate> climate = climate(file);
    Optional<Stability> stability = file.choice(Stability.KEY, Stability.class);
    file.rejectUnknownKeys();
    if (rules.byKey().keySet().stream().anyMatch(key -> key.endsWith("-rotor"))) {
      throw file.invalid(
          "criteria", "cannot name a rotor's gusts; a plan's 'rotor-radius' adds them");
    }
    if (rules.byKey().isEmpty()) {
      throw file.invalid(
          "criteria", "is missing; a profile needs at least one criterion with its limits");
    }
    return new Profile(
        id,
        title,
        model,
        rules,
        speeds,
        hubHeights,
        files,
        measured.stream().map(each -> each.with(rules.under(each.rules()))).toList(),
        grid,
        climate,
        stability,
        notJudged);
  }

  /** Returns the built-in profile whose criteria a file starts from. */
  private static Optional<Profile> base(Options file) {
    return file.text("extends")
        .map(
            id ->
                Optional.of(id)
                    .filter(BUILT_IN::contains)
                    .map(Profile::builtIn)
                    .filter(base -> base.measured().isEmpty())
                    .orElseThrow(
                        () ->
                            file.invalid(
                                "extends",
                                "must name a built-in profile of a model, such as iec-mann, but is '"
                                    + id
                                    + "'")));
  }

  private static Optional<SpeedClimate> climate(Options file) {
    Options weibull = file.section("weibull");
    ToDoubleFunction<String> value =
        key ->
            weibull
                .positive(key)
                .orElseThrow(() -> file.invalid("weibull", "needs 'scale' in m/s and 'shape'"));
    return file.has("weibull")
        ? Optional.of(new SpeedClimate(value.applyAsDouble("scale"), value.applyAsDouble("shape")))
        : Optional.empty();
  }

  /** Returns the profile with another model. */
  Profile with(ModelFamily other) {
    return new Profile(
        id,
        title,
        other,
        rules,
        speeds,
        hubHeights,
        files,
        measured,
        grid,
        climate,
        stability,
        notJudged);
  }

  /** Returns every model that the profile has. */
  Stream<ModelFamily> models() {
    return Stream.concat(Stream.of(model), measured.stream().map(MeasuredCoverage::model));
  }
}
