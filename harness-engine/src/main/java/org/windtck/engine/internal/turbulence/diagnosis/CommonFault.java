package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.analysis.internal.model.VonKarmanModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;
import org.windtck.engine.internal.turbulence.evidence.TiltEstimator;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.verdict.HeldEstimate;

/** A fault that breaks several criteria at once. */
public enum CommonFault {
  UNCOMPENSATED {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return GridLoss.of(evidence).map(GridLoss::describe);
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      return switch (familyOf(check)) {
        // A σ far below what the loss leaves has another cause, such as the wrong class.
        case "sigma" ->
            !held.isHigh()
                && GridLoss.of(evidence)
                    .filter(
                        loss ->
                            loss.explains(
                                Component.values()[
                                    "uvw".indexOf(check.criterion().charAt("sigma-".length()))],
                                held.value()))
                    .isPresent();
        case "spectrum", "spectrum-high", "coherence-c1", "coherence-c2", "coherence-high" -> true;
        case "uv-coherence" -> held.value() > 0;
        case "neighbours", "rotor-speed", "rotor-tilt", "rotor-yaw" -> held.isHigh();
        case "coherence" ->
            held.isHigh()
                && !PeriodicBoxDiagnosis.of(evidence).touches(separationOf(evidence, held));
        case "length-scale", "gust-cov" -> held.isHigh();
        // Small eddies are isotropic, so their loss strengthens the correlation of u and w.
        case "gust-mean", "gust-tail", "uw-correlation" -> !held.isHigh();
        default -> false;
      };
    }
  },

  PERIODIC {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return PeriodicBoxDiagnosis.of(evidence).describe();
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      return switch (familyOf(check)) {
        case "coherence-c1", "coherence-c2" ->
            Arrays.stream(PairChoice.of(check).separations(evidence))
                .mapToObj(evidence.spec().separations()::get)
                .anyMatch(PeriodicBoxDiagnosis.of(evidence)::touches);
        case "coherence" -> PeriodicBoxDiagnosis.of(evidence).touches(separationOf(evidence, held));
        case "coherence-high", "rotor-speed", "rotor-tilt", "rotor-yaw" -> true;
        case "uv-coherence" -> held.value() > 0.1;
        // Where the top row wraps round to below the bottom one, the two tilts cancel.
        case "eddy-tilt", "phase" ->
            !TiltEstimator.isReversed(evidence)
                && PeriodicBoxDiagnosis.of(evidence)
                    .edges()
                    .containsKey(Separation.Direction.VERTICAL);
        default -> false;
      };
    }
  },

  BACKWARDS {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return TiltEstimator.isReversed(evidence)
          ? Optional.of(
              "lower points lead upper ones, so the box is reversed: it looks read backwards in x (or upside down); for a HAWC2 box, see the option 'x-direction'")
          : Optional.empty();
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      // Mirroring x turns u round with it.
      return Set.of("eddy-tilt", "phase", "uv-coherence").contains(check.criterion())
          || (check.criterion().equals("uw-correlation") && held.value() > 0.1);
    }
  },

  DRIFTING_MEAN {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return evidence.once(DRIFT);
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      return check
          .criterion()
          .matches("sigma-u|spectrum-u|length-scale|coherence-[uc].*|gust-.*|neighbours|rotor-.*");
    }
  },
  LONGEST_WAVES {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return DRIFTING_MEAN.shownBy(evidence).isPresent() || !evidence.prescribesShape()
          ? Optional.empty()
          : evidence.once(LONG_WAVES);
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      return familyOf(check)
              .matches(
                  "sigma|length-scale|coherence|coherence-c2|uw-correlation|gust-.*|distribution|rotor-.*")
          || (familyOf(check).equals("spectrum")
              && held.part()
                  .equals(
                      "at "
                          + Octaves.name(
                              evidence, new Octaves(evidence, Component.U).all().get(0))));
    }
  },
  OTHER_MODEL {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return OtherModel.of(evidence);
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      return familyOf(check)
              .matches(
                  "length-scale|spectrum.*|coherence.*|uw-correlation|neighbours|rotor-.*|eddy-tilt|phase|uv-coherence")
          || (check.criterion().matches("sigma-[vw]")
              && (Math.abs(held.ratio() - 1) < 0.2 || OtherModel.isIsotropic(evidence)))
          // These two differ from the other models in every figure of the turbulence.
          || ((evidence.model() instanceof VonKarmanModel
                  || evidence.model() instanceof NpdModel
                  || OtherModel.isNpd(evidence))
              && familyOf(check).matches("sigma|uniformity|gust-.*|distribution"));
    }
  },

  OTHER_TENSOR {
    @Override
    public Optional<String> shownBy(Evidence evidence) {
      return GridLoss.of(evidence).isPresent()
              || LONGEST_WAVES.shownBy(evidence).isPresent()
              || OTHER_MODEL.shownBy(evidence).isPresent()
          ? Optional.empty()
          : FittedMann.of(evidence).flatMap(FittedMann::otherParameters);
    }

    @Override
    public boolean explains(Check check, Evidence evidence, HeldEstimate held) {
      return familyOf(check)
              .matches(
                  "sigma|length-scale|spectrum.*|coherence.*|uw-correlation|gust-.*|neighbours|rotor-.*")
          || (!TiltEstimator.isReversed(evidence) && familyOf(check).matches("eddy-tilt|phase"));
    }
  };

  private static final Function<Evidence, Optional<String>> LONG_WAVES = LongestWaves::find;
  private static final Function<Evidence, Optional<String>> DRIFT = LongestWaves::drift;

  /** Names the fault with its evidence and its remedy, if the records show it. */
  public abstract Optional<String> shownBy(Evidence evidence);

  /** Says whether this fault would make a criterion fail as it did. */
  public abstract boolean explains(Check check, Evidence evidence, HeldEstimate held);

  /** Returns a criterion's id without its component or averaging time. */
  private static String familyOf(Check check) {
    return check.criterion().replaceFirst("-([uvw]|[\\d.]+s|rotor)$", "");
  }

  private static Separation separationOf(Evidence evidence, HeldEstimate held) {
    return evidence.spec().separations().stream()
        .filter(each -> held.part().equals("at " + each.describe()))
        .findFirst()
        .orElseThrow();
  }
}
