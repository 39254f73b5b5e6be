package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.ExponentialParameters;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.analysis.internal.model.VonKarmanModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Cause;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.CrossBand;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;

/** Finds that wind fails because it is of another model than the one that it is held to. */
final class OtherModel {
  private static final double NO_STRESS = 0.15;

  /** A quad-coherence of u that Kaimal wind does not have. */
  private static final double LEAST_LEAD = 0.08;

  /** Octaves that scatter less than this about a model's have its shape. */
  private static final double SAME_SHAPE = 0.08;

  private static final double SAME_LEVEL = 0.05;
  private static final Function<Evidence, Boolean> NPD = OtherModel::fitsNpd;

  private OtherModel() {}

  /** Names another model, if two signs that only it has point to it. */
  static Optional<String> of(Evidence evidence) {
    if (evidence.shape().origin().isReal()
        || evidence.context().measured()
        || !evidence.prescribesShape()
        || !evidence.shape().has(Component.W)) {
      return Optional.empty();
    }
    if (isNpd(evidence)) {
      return Optional.of(
          Cause.otherModel("the spectrum of u has NPD's shape and strength", "NPD", "npd"));
    }
    double stress = evidence.pool().correlation(Component.U, Component.W);
    if (evidence.model().isTilted()) {
      boolean kaimal =
          Math.abs(stress) < NO_STRESS
              && coherenceOfW(evidence, evidence.pool())
                  < 0.2 * coherenceOfW(evidence, evidence.reference().expected());
      return kaimal
          ? Optional.of(
              Cause.otherModel(
                  "u and w are independent, and so is w between points", "Kaimal", "iec-kaimal"))
          : Optional.empty();
    }
    double lead =
        new CrossBand(
                evidence,
                Component.U,
                Separation.Direction.VERTICAL,
                reduced -> reduced < 0.2 ? 1 : 0)
            .of(evidence.pool())
            .quadCoherence();
    return stress < LookAlike.MANN_STRESS && Math.abs(lead) > LEAST_LEAD
        ? Optional.of(
            Cause.otherModel(
                "u and w have a correlation of "
                    + NumberText.rough(stress)
                    + " and the eddies lean",
                "Mann",
                "iec-mann"))
        : otherShape(evidence);
  }

  /** Tells Kaimal's and von Kármán's wind by the spectrum of u, and by the strength of w. */
  private static Optional<String> otherShape(Evidence evidence) {
    double speed = evidence.model().speed();
    double hub = evidence.shape().hubHeight();
    double ratio = evidence.pool().sigma(Component.W) / evidence.pool().sigma(Component.U);
    boolean isotropic = isIsotropic(evidence);
    if (isotropic
        ? evidence.model() instanceof VonKarmanModel
        : evidence.model() instanceof KaimalModel || Math.abs(ratio - 0.55) > 0.1) {
      return Optional.empty();
    }
    Stream<WindModel> others =
        isotropic
            ? Stream.of(ExponentialParameters.IEC.vonKarman(speed, hub, 1))
            : Stream.of(Edition.THIRD, Edition.SECOND)
                .map(edition -> ExponentialParameters.IEC.kaimal(speed, hub, 1, edition));
    double bound = Math.min(SAME_SHAPE, misfit(evidence) / 2);
    return others
        .filter(other -> misfit(evidence.with(other)) < bound)
        .findFirst()
        .map(
            any ->
                isotropic
                    ? Cause.otherModel(
                        "u has von Kármán's spectrum and the turbulence is isotropic",
                        "von Kármán",
                        "iec-von-karman")
                    : Cause.otherModel(
                        "u has Kaimal's spectrum and w is half as strong", "Kaimal", "iec-kaimal"));
  }

  /** NPD's σ follows from the speed alone, so its level is a sign of its own. */
  static boolean isNpd(Evidence evidence) {
    return evidence.once(NPD);
  }

  private static boolean fitsNpd(Evidence evidence) {
    double hub = evidence.shape().hubHeight();
    if (evidence.model() instanceof NpdModel || hub < 10 || evidence.shape().heights()[0] <= 0) {
      return false;
    }
    NpdModel npd = NpdModel.of(evidence.model().speed(), hub, OptionalDouble.empty());
    // Most wind is far stronger, and is spared the work of another reference.
    if (evidence.pool().sigma(Component.U) > 1.5 * npd.sigma(Component.U)) {
      return false;
    }
    Evidence asNpd = evidence.with(npd);
    return Math.abs(LookAlike.levelOf(asNpd, Component.U) - 1) < SAME_LEVEL
        && misfit(asNpd) < Math.min(SAME_SHAPE, misfit(evidence) / 2);
  }

  static boolean isIsotropic(Evidence evidence) {
    return Math.abs(evidence.pool().sigma(Component.W) / evidence.pool().sigma(Component.U) - 1)
        < 0.15;
  }

  /** Returns how far the logarithm of the power of u over the model's scatters between octaves. */
  private static double misfit(Evidence evidence) {
    return Math.sqrt(
        StatUtils.variance(
            new Octaves(evidence, Component.U).logRatios(evidence.pool().spectrum(Component.U))));
  }

  /** NaN where the profile keeps no cross-spectra of w. */
  private static double coherenceOfW(Evidence evidence, Pool pool) {
    return evidence.spec().crossComponents() == 1 || evidence.spec().separations().isEmpty()
        ? Double.NaN
        : pool.crossSum(
                Component.W,
                0,
                evidence.whitened(
                    Component.W,
                    bin ->
                        Math.max(
                            0, evidence.reference().expected().coherence(Component.W, 0, bin))))
            .coherence();
  }
}
