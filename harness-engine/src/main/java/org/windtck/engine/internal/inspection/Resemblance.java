package org.windtck.engine.internal.inspection;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.api.Component;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.diagnosis.Likeness;
import org.windtck.engine.internal.turbulence.diagnosis.LookAlike;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.Strength;

/**
 * What one field looks like. The σ of one record scatters by a tenth, and its small eddies far
 * less, so they tell the class. Several winds have the same small eddies, so a claim that fits is
 * preferred to a guess.
 */
final class Resemblance {
  /** Less than half the step between two classes. Generators differ twice as much in v and w. */
  private static final double AS_CLAIMED = 0.05;

  /** A σ within this share of a class's was rescaled to it; chance seldom comes as near. */
  private static final double EXACT = 0.0002;

  /** In metres: a few of the largest eddies. */
  private static final double LEAST_LENGTH = 2000;

  /** What a claim can state. */
  private static final double LEAST_INTENSITY = 0.001;

  private static final double MOST_INTENSITY = 0.99;

  private final WindRecord record;
  private final FieldSurvey survey;
  private final String shear;
  private final String sentence;
  private Optional<Curve> curve = Optional.empty();

  /** The model to draw beside the spectra, with its name in the legend. */
  record Curve(String name, Evidence evidence) {}

  /** Looks at a field; only a complete one has a model. The shear may be NaN. */
  Resemblance(WindRecord record, FieldSurvey survey, boolean complete, double shear) {
    this.record = record;
    this.survey = survey;
    this.shear =
        Double.isFinite(shear)
            ? ", with a shear exponent of about "
                + HeightProfile.exponent(shear)
                + claimedShear(shear)
            : "";
    String text =
        survey
            .pool()
            .map(pool -> complete ? describe(pool) : ofIncomplete(pool))
            .orElse("what it looks like cannot be told, because some values are not finite");
    boolean faulty = survey.pool().isPresent() && !survey.faults().isEmpty();
    sentence =
        (faulty
                ? "Its faults aside, " + text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1))
            + ".";
  }

  private String claimedShear(double found) {
    double claimed = record.claim().number(WindClaim.Key.SHEAR).orElse(found);
    return Math.abs(claimed - found) < 0.01 ? "" : " where it claims " + NumberText.of(claimed);
  }

  String sentence() {
    return sentence;
  }

  Optional<Curve> curve() {
    return curve;
  }

  private String ofIncomplete(Pool pool) {
    // Metres, in a box without a speed.
    double length = pool.spec().shape().duration() * record.meanSpeed().orElse(1);
    boolean tells =
        pool.spec().shape().has(Component.W) && survey.faults().isEmpty() && length >= LEAST_LENGTH;
    // The components may each lack their scale, which hides whether they are equally strong.
    String model =
        LookAlike.modelOf(List.of(pool)) == Likeness.Model.MANN
            ? "it has u and w going together, as Mann wind does; its class"
            : "it has u and w nearly independent, as Kaimal wind does; its class";
    return (tells ? model : "its model and class") + " cannot be told without " + lacking();
  }

  private String lacking() {
    if (record.meanSpeed().isEmpty()) {
      return record.hubHeight().isEmpty() ? "--speed and --hub-height" : "--speed";
    }
    return record.hubHeight().isEmpty() ? "--hub-height" : "the option 'ti'";
  }

  private String describe(Pool pool) {
    WindClaim claim = record.claim();
    HeldTo held = survey.heldTo(claim);
    boolean claimsModel =
        claim.text(WindClaim.Key.MODEL).isPresent() && held.unknownModel().isEmpty();
    boolean claimsLevel = !held.settings().assumesClass() && held.unknownModel().isEmpty();
    if (claimsModel && claimsLevel) {
      curve = Optional.of(new Curve("claimed: " + name(claim), survey.under(claim)));
    }
    if (pool.spec().shape().duration() < RecordShape.RECORD_SECONDS / 2) {
      return "at "
          + NumberText.of(record.duration(), "s")
          + " it is too short to tell its model or class"
          + shear.replaceFirst(", with", "; it has");
    }
    if (!(pool.sigma(Component.U) > 0
        && Strength.levelOf(pool.spec().bins(), pool.spectrum(Component.U)) > 0)) {
      return "its model and class cannot be told, because u has no eddies between 0.05 and 0.5 Hz";
    }

    Likeness guess = LookAlike.likeness(List.of(survey.under(WindClaim.NONE)));
    // A level that is claimed without a model is taken to be of the model that shows.
    WindClaim filled = claimsModel ? claim : claim.with(WindClaim.Key.MODEL, guess.model().id());
    if (claimsLevel && fits(filled, guess, pool)) {
      curve =
          Optional.of(
              new Curve(
                  (claimsModel ? "claimed: " : "claimed level, as ") + name(filled),
                  survey.under(filled)));
      return "it looks like "
          + (claimsModel
              ? "what it claims: " + name(filled)
              : modelName(filled) + " wind at the level that it claims, " + level(filled))
          + shear;
    }
    return ofGuess(guess, pool) + (claimsLevel ? againstClaim(filled, guess) : "");
  }

  private boolean fits(WindClaim claim, Likeness guess, Pool pool) {
    Evidence evidence = survey.under(claim);
    boolean rescaled =
        claim.text(WindClaim.Key.SCALED).filter(where -> !where.equals("none")).isPresent();
    boolean level =
        rescaled
            ? Math.abs(hubSigma(pool) / evidence.context().stated().sigma() - 1) < AS_CLAIMED
            : offLevel(evidence).isEmpty();
    return !isOtherModel(claim, guess) && level && LookAlike.hasRoughShape(evidence);
  }

  /** Models are told apart by w, which NPD's does not define. */
  private boolean isOtherModel(WindClaim claim, Likeness guess) {
    return survey.under(claim).lacks(Component.W).isEmpty()
        && !claim.text(WindClaim.Key.MODEL).orElseThrow().equals(guess.model().id());
  }

  private String againstClaim(WindClaim claim, Likeness guess) {
    return isOtherModel(claim, guess)
        ? "; but it claims " + modelName(claim) + " wind"
        : offLevel(survey.under(claim)).orElse("");
  }

  /** Names the first component whose small eddies are not as strong as the claim's. */
  private static Optional<String> offLevel(Evidence claimed) {
    for (Component component : claimed.components()) {
      double excess = LookAlike.levelOf(claimed, component) - 1;
      if (Math.abs(excess) > (component == Component.U ? AS_CLAIMED : 2 * AS_CLAIMED)) {
        return Optional.of(
            "; but those of "
                + component.symbol()
                + " are "
                + NumberText.percent(Math.abs(excess))
                + (excess > 0 ? " stronger" : " weaker")
                + " than it claims");
      }
    }
    return Optional.empty();
  }

  private String ofGuess(Likeness guess, Pool pool) {
    Evidence nearest =
        survey.under(
            WindClaim.NONE
                .with(WindClaim.Key.MODEL, guess.model().id())
                .with(WindClaim.Key.EDITION, guess.edition().number())
                .with(
                    WindClaim.Key.INTENSITY,
                    Math.max(LEAST_INTENSITY, Math.min(MOST_INTENSITY, guess.intensity()))));
    if (curve.isEmpty()) {
      curve =
          Optional.of(new Curve(guess.model().label() + ", matched to its small eddies", nearest));
    }
    double speed = nearest.model().speed();
    String model =
        !LookAlike.hasRoughShape(nearest)
            ? "its spectra are unlike those of the nearest IEC model, "
                + guess.model().label()
                + "; its TI is about "
            : pool.spec().shape().has(Component.W)
                ? "of the IEC models it looks most like "
                    + guess.model().label()
                    + ", at a TI of about "
                : "its model does not show in u alone; its TI is about ";
    Optional<TurbulenceClass> exact =
        Stream.of(TurbulenceClass.values())
            .filter(
                named ->
                    guess.edition().has(named)
                        && Math.abs(hubSigma(pool) / guess.edition().normalSigma(named, speed) - 1)
                            < EXACT)
            .findFirst();
    Optional<String> wind =
        LookAlike.of(
            List.of(new LookAlike.Level(speed, guess.intensity() * speed)), guess.edition(), true);
    return model
        + NumberText.percent(pool.sigma(Component.U) / speed)
        + shear
        + "; "
        + exact
            .map(
                named ->
                    "σ at the hub is just that of class "
                        + named.label()
                        + ", as if rescaled, and ")
            .orElse("")
        + wind.map(
                name ->
                    "its small eddies are as strong as in "
                        + (name.startsWith("class") ? "NTM " : "")
                        + name)
            .orElse(
                "its small eddies are those of a TI of "
                    + NumberText.percent(guess.intensity())
                    + ", which is no usual class");
  }

  private static double hubSigma(Pool pool) {
    return Math.sqrt(pool.mean().pointVariances()[0][pool.spec().shape().hubPoint()]);
  }

  private String name(WindClaim claim) {
    return modelName(claim)
        + " wind"
        + (survey.heldTo(claim).settings().turbulence().fixedBy().isPresent()
            ? ""
            : " of " + level(claim));
  }

  private String level(WindClaim claim) {
    TurbulenceLevel level = survey.heldTo(claim).settings().turbulence();
    return level.describe(record.meanSpeed().orElseThrow())
        + (level.edition() == Edition.SECOND ? ", edition 2" : "");
  }

  private static String modelName(WindClaim claim) {
    String id = claim.text(WindClaim.Key.MODEL).orElseThrow();
    return Stream.of(Likeness.Model.values())
        .filter(model -> model.id().equals(id))
        .map(Likeness.Model::label)
        .findFirst()
        .orElse(id.toUpperCase(Locale.ROOT));
  }
}
