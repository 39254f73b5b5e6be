package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Optional;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.verdict.HeldEstimate;

/** Says why a component has the wrong σ. */
public final class SigmaDiagnosis {
  private SigmaDiagnosis() {}

  /** Returns the cause, as the end of a sentence. */
  public static String cause(Component component, Evidence evidence, HeldEstimate held) {
    if (evidence.context().measured()) {
      return "the turbulence is "
          + NumberText.percent(Math.abs(held.ratio() - 1))
          + (held.isHigh() ? " stronger" : " weaker")
          + " than in the measured wind";
    }
    if (held.value() == 0) {
      return component.symbol() + " has no turbulence at all";
    }
    if (evidence.shape().origin().isReal()) {
      return "the site's turbulence is "
          + NumberText.percent(Math.abs(held.ratio() - 1))
          + (held.isHigh() ? " stronger" : " weaker")
          + " than the model's; if another class is meant, give it";
    }
    for (Component other : Component.values()) {
      if (other != component && evidence.shape().has(other) && fits(evidence, component, other)) {
        if (fits(evidence, other, component)) {
          return component.symbol() + " and " + other.symbol() + " look swapped";
        }
        if (fits(evidence, other, other)) {
          return component.symbol()
              + " is as strong as "
              + other.symbol()
              + ", as in isotropic turbulence, but should be "
              + NumberText.of(evidence.model().sigma(component) / evidence.model().sigma(other))
              + " times it";
        }
      }
    }
    KnownMistakes suspects =
        KnownMistakes.of(held.value() / held.expected())
            .near(
                Math.sqrt(2),
                "the variance is doubled, as when a one-sided spectrum is used as a two-sided one")
            .near(
                Math.sqrt(0.5),
                "the variance is halved, as when a two-sided spectrum is used as a one-sided one")
            .near(
                Math.sqrt(2 * Math.PI),
                "the variance is 2π times too large, as when a spectrum per Hz is summed over rad/s")
            .near(
                1 / Math.sqrt(2 * Math.PI),
                "the variance is 2π times too small, as when a spectrum per rad/s is summed over Hz");
    return otherClass(evidence, held)
        .orElse(
            suspects.orElse(
                "the turbulence is "
                    + NumberText.percent(Math.abs(held.ratio() - 1))
                    + (held.isHigh() ? " too strong" : " too weak")
                    + "; check the intensity and how the spectrum is normalised"));
  }

  /** Says whether one component has the σ that another should have. */
  private static boolean fits(Evidence evidence, Component measured, Component meant) {
    return new Range(
            0.93 * evidence.reference().expected().sigma(meant),
            1.05 * evidence.model().sigma(meant))
        .contains(evidence.pool().sigma(measured));
  }

  private static Optional<String> otherClass(Evidence evidence, HeldEstimate held) {
    for (double basis : new double[] {held.correct().low(), held.correct().high()}) {
      double nominal = held.value() / basis * evidence.model().sigma(Component.U);
      for (TurbulenceClass other : TurbulenceClass.values()) {
        if (Math.abs(nominal / other.sigma(evidence.model().speed()) - 1) < 0.02) {
          return Optional.of(
              "the turbulence is as strong as that of class "
                  + other.label()
                  + "; check which class the wind was made for");
        }
      }
    }
    return Optional.empty();
  }
}
