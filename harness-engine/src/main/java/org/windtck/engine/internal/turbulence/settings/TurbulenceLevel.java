package org.windtck.engine.internal.turbulence.settings;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * How strong the turbulence should be: an IEC class, or a stated intensity.
 *
 * @param intensity σ₁ over the mean speed; where it is stated, the class is not used
 * @param assumed whether the plan says neither, so that the default class applies
 * @param modelSigma σ_u in m/s where the profile's model fixes it; class and intensity are then not
 *     used
 */
public record TurbulenceLevel(
    TurbulenceClass turbulenceClass,
    OptionalDouble intensity,
    boolean assumed,
    OptionalDouble modelSigma) {

  static final String CLASS = "class";
  static final String INTENSITY = "intensity";

  /** Reads the keys {@code class} and {@code intensity}. */
  public static TurbulenceLevel read(Options options) {
    if (options.has(CLASS) && options.has(INTENSITY)) {
      throw options.invalid(INTENSITY, "and 'class' exclude each other; give one");
    }
    String name = options.text(CLASS).orElse(TurbulenceClass.B.label());
    TurbulenceClass named =
        TurbulenceClass.named(name)
            .orElseThrow(
                () -> options.invalid(CLASS, "must be A+, A, B or C, but is '" + name + "'"));
    OptionalDouble intensity =
        options.text(INTENSITY).stream().mapToDouble(text -> fraction(options, text)).findFirst();
    return new TurbulenceLevel(
        named, intensity, !options.has(CLASS) && intensity.isEmpty(), OptionalDouble.empty());
  }

  /** Returns the turbulence that applies with a profile's model. */
  TurbulenceLevel under(ModelFamily model) {
    OptionalDouble own = model.ownSigma();
    return own.isEmpty() ? this : new TurbulenceLevel(turbulenceClass, intensity, false, own);
  }

  /** Returns the turbulence that has a site's intensity, unless the plan states its own. */
  TurbulenceLevel orAt(OptionalDouble ofSite) {
    return assumed && ofSite.isPresent()
        ? new TurbulenceLevel(turbulenceClass, ofSite, false, modelSigma)
        : this;
  }

  /** Returns what a report must say of where σ comes from, if its conditions do not show it. */
  public Optional<String> note() {
    return modelSigma.stream()
        .mapToObj(
            sigma ->
                "The profile's parameters give σ_u = "
                    + NumberText.of(sigma, "m/s")
                    + " at every speed; no turbulence class or intensity is used.")
        .findFirst();
  }

  private static double fraction(Options options, String text) {
    double fraction;
    try {
      fraction =
          new BigDecimal(text.replaceFirst("\\s*%$", ""))
              .movePointLeft(text.endsWith("%") ? 2 : 0)
              .doubleValue();
    } catch (NumberFormatException e) {
      fraction = Double.NaN;
    }
    if (!(fraction > 0 && fraction < 1)) {
      throw options.invalid(
          INTENSITY,
          "must be a fraction such as 0.12 or a percentage such as 12%, but is '" + text + "'");
    }
    return fraction;
  }

  /** Returns σ₁ in m/s at a hub speed in m/s. */
  public double sigma(double speed) {
    return modelSigma.orElse(
        intensity.isPresent() ? intensity.getAsDouble() * speed : turbulenceClass.sigma(speed));
  }

  /** Returns the condition at a speed and a hub height; the group may be empty. */
  public Condition condition(double speed, double hubHeight, String group) {
    if (modelSigma.isPresent()) {
      return new Condition(speed, hubHeight, null, null, group);
    }
    return intensity.isPresent()
        ? new Condition(speed, hubHeight, null, intensity.getAsDouble(), group)
        : new Condition(speed, hubHeight, turbulenceClass.label(), null, group);
  }
}
