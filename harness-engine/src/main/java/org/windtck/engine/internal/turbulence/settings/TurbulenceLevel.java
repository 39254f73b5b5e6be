package org.windtck.engine.internal.turbulence.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.TurbineClass;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * How strong the turbulence should be: a wind type and class of IEC 61400-1, or a stated intensity.
 *
 * @param offshore whether IEC 61400-3 applies
 * @param intensity where it is stated, the class is not used
 * @param assumed whether neither is given, so that the default class applies
 * @param assumesTurbine whether no turbine class is given, so that class I applies
 * @param fixedBy the profile's model, where it fixes σ; class and intensity are then not used
 */
public record TurbulenceLevel(
    WindType windType,
    WindType.Design design,
    boolean offshore,
    Optional<IntensityTable> intensity,
    boolean assumed,
    boolean assumesTurbine,
    Optional<ModelFamily> fixedBy) {
  /** The keys that are read here. */
  public static final Set<String> KEYS =
      Set.of(
          "class",
          "turbine-class",
          "intensity",
          "wind-type",
          "edition",
          "etm-c",
          "offshore",
          "dlc");

  static final String CLASS = "class";

  private static final Pattern BOTH_CLASSES =
      Pattern.compile("(?i)(I{1,3}|IV|T)?[ _-]?(A\\+|A|B|C)?");

  /** Reads the keys. A load case gives the wind type. */
  public static TurbulenceLevel read(Options keys) {
    return read(keys, Edition.THIRD);
  }

  /** Reads them, with the edition that applies where none is given and it has such wind. */
  static TurbulenceLevel read(Options keys, Edition usual) {
    Options split = withClassesApart(keys);
    if (split.has(CLASS) && keys.has(IntensityTable.KEY)) {
      throw keys.invalid(IntensityTable.KEY, "and 'class' exclude each other; give one");
    }
    TurbulenceClass named =
        split.text(CLASS).flatMap(TurbulenceClass::named).orElse(TurbulenceClass.B);
    Optional<TurbineClass> turbine =
        split
            .text("turbine-class")
            .map(
                name ->
                    TurbineClass.named(name)
                        .orElseThrow(
                            () ->
                                keys.invalid(
                                    "turbine-class",
                                    "must be I, II, III, IV or T, but is '" + name + "'")));
    WindType type = windType(keys);
    Edition edition =
        Edition.of(
            (int)
                keys.integer("edition", 2, 4)
                    .orElse(
                        named == TurbulenceClass.A_PLUS
                            ? 4
                            : usual.has(named) && type == WindType.NTM ? usual.number() : 3));
    if (!edition.has(named) || (edition == Edition.SECOND && type != WindType.NTM)) {
      throw keys.invalid(
          "edition",
          edition.number()
              + " has no "
              + (edition.has(named) ? type + " with turbulence" : "class " + named.label()));
    }
    Optional<IntensityTable> intensity = IntensityTable.read(keys);
    boolean open =
        intensity.isEmpty()
            && ((!split.has(CLASS) && !type.isStorm())
                || (type == WindType.ETM && turbine.isEmpty()));
    return new TurbulenceLevel(
        type,
        new WindType.Design(
            edition,
            turbine.orElse(TurbineClass.I),
            named,
            keys.positive("etm-c").orElse(WindType.Design.USUAL_ETM_C)),
        keys.flag("offshore", false),
        intensity,
        open,
        turbine.isEmpty(),
        Optional.empty());
  }

  private static WindType windType(Options keys) {
    Optional<WindType> stated = keys.choice("wind-type", WindType.class);
    Optional<LoadCase> loadCase = LoadCase.read(keys);
    if (stated.isPresent() && loadCase.isPresent() && stated.get() != loadCase.get().windType()) {
      throw keys.invalid(
          "wind-type",
          "is "
              + stated.get().id()
              + ", but DLC "
              + loadCase.get().name()
              + " has "
              + loadCase.get().windType().id());
    }
    return stated.or(() -> loadCase.map(LoadCase::windType)).orElse(WindType.NTM);
  }

  /** Says whether some keys ask for a strength of turbulence, and do not leave it open. */
  public static boolean isOrdered(Options keys) {
    return withClassesApart(keys).has(CLASS)
        || keys.has(IntensityTable.KEY)
        || windType(keys) != WindType.NTM;
  }

  /** Returns the keys with a class such as IIB as {@code turbine-class} and {@code class}. */
  public static Options withClassesApart(Options keys) {
    keys.skip("turbine-class");
    Map<String, Options.Entry> entries = new LinkedHashMap<>(keys.entries());
    keys.text(CLASS)
        .ifPresent(
            text -> {
              Matcher both = BOTH_CLASSES.matcher(text.strip());
              if (text.isBlank() || !both.matches()) {
                throw keys.invalid(
                    CLASS,
                    "must be A+, A, B or C, with or without a turbine class as in IIB, but is '"
                        + text
                        + "'");
              }
              Options.Entry given = Objects.requireNonNull(entries.remove(CLASS));
              Optional.ofNullable(both.group(1))
                  .ifPresent(
                      turbine ->
                          entries.put(
                              "turbine-class",
                              new Options.Entry(turbine, given.place(), given.folder())));
              Optional.ofNullable(both.group(2))
                  .ifPresent(
                      letter ->
                          entries.put(
                              CLASS, new Options.Entry(letter, given.place(), given.folder())));
            });
    return Options.located(entries, "");
  }

  /** Returns the turbulence that applies with a profile's model. */
  TurbulenceLevel under(ModelFamily model) {
    return model.ownSigma().isEmpty()
        ? this
        : new TurbulenceLevel(
            windType, design, offshore, intensity, false, assumesTurbine, Optional.of(model));
  }

  /** Returns the turbulence that has a site's intensity, unless the plan states its own. */
  TurbulenceLevel orAt(OptionalDouble ofSite) {
    return assumed && ofSite.isPresent()
        ? new TurbulenceLevel(
            windType,
            design,
            offshore,
            Optional.of(IntensityTable.of(ofSite.getAsDouble())),
            false,
            assumesTurbine,
            fixedBy)
        : this;
  }

  /** Returns what a report must say of where σ comes from, if its conditions do not show it. */
  public Optional<String> note() {
    return fixedBy
        .flatMap(ModelFamily::ownSigma)
        .map(how -> how + "; no turbulence class or intensity is used.");
  }

  /** Returns the σ₁ of the class or the intensity in m/s, at a hub speed in m/s. */
  public double sigma(double speed) {
    return intensity
        .map(stated -> stated.at(speed) * speed)
        .orElseGet(() -> windType.sigma(design, speed));
  }

  /** Returns that, or the model's own σ_u at a hub height in metres. */
  public double sigma(double speed, double hubHeight) {
    return fixedBy
        .map(model -> model.at(speed, hubHeight, 1, edition()).sigma(Component.U))
        .orElseGet(() -> sigma(speed));
  }

  /** Describes the level at a speed in m/s, with its σ₁. */
  public String describe(double speed) {
    return intensity
            .map(stated -> "TI " + NumberText.of(100 * stated.at(speed), "%"))
            .orElse(windType + " class " + className())
        + " (σ₁ = "
        + NumberText.of(sigma(speed), "m/s")
        + ")";
  }

  /** Returns the classes, unless an intensity or the model gives σ₁. */
  Optional<WindType.Design> classes() {
    return Optional.of(design).filter(any -> fixedBy.isEmpty() && intensity.isEmpty());
  }

  /** Returns the edition of IEC 61400-1. */
  public Edition edition() {
    return design.edition();
  }

  /** Names the standard and its edition, given whether the records claim to be for offshore. */
  public String standard(boolean claimsOffshore) {
    return (offshore || claimsOffshore ? "IEC 61400-3 with " : "")
        + "IEC 61400-1, edition "
        + edition().number();
  }

  /**
   * Returns the class as far as the wind type depends on it: B for the NTM, IB for the ETM, I for a
   * storm.
   */
  public String className() {
    return (windType == WindType.NTM ? "" : design.turbine().name())
        + (windType.isStorm() ? "" : design.turbulence().label());
  }

  /**
   * Returns the condition at a hub height, and at a speed or, with null, pooled over speeds; the
   * group may be empty.
   */
  public Condition condition(@Nullable Double speed, double hubHeight, String group) {
    boolean byClass = classes().isPresent();
    StringJoiner words = new StringJoiner(", ");
    if (windType != WindType.NTM && fixedBy.isEmpty()) {
      words.add(windType.name());
    }
    if (windType == WindType.ETM && design.etmC() != WindType.Design.USUAL_ETM_C) {
      words.add("c = " + NumberText.exact(design.etmC()) + " m/s");
    }
    if (edition() == Edition.SECOND) {
      words.add("edition 2");
    }
    if (!group.isEmpty()) {
      words.add(group);
    }
    return new Condition(
        speed,
        hubHeight,
        byClass ? className() : null,
        speed == null || fixedBy.isPresent()
            ? null
            : intensity.map(stated -> stated.at(speed)).orElse(null),
        words.toString());
  }
}
