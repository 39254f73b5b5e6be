package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.evidence.ConditionContext;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.verdict.HeldEstimate;

/** Says why a component has the wrong σ. */
public final class SigmaDiagnosis {
  /** Factors that differ by less than this share are taken as one. */
  private static final double ALIKE = 0.07;

  private SigmaDiagnosis() {}

  /** Returns the cause, as the end of a sentence. */
  public static String cause(Component component, Evidence evidence, HeldEstimate held) {
    if (evidence.context().measured()) {
      return "the turbulence is "
          + NumberText.percent(Math.abs(held.value() / held.expected() - 1))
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
    if (evidence.context().stated().contradiction().isPresent()) {
      return "the files were made for other wind, for each says that "
          + evidence
              .context()
              .stated()
              .contradiction()
              .get()
              .replaceFirst("^it claims ", "it has ");
    }
    if (!evidence.prescribesShape()) {
      return ofAnyModel(component, evidence, held);
    }
    return mixedUp(component, evidence, held).orElseGet(() -> ofLevel(component, evidence, held));
  }

  private static Optional<String> mixedUp(
      Component component, Evidence evidence, HeldEstimate held) {
    for (Component other : evidence.components()) {
      if (other != component && fits(evidence, component, other)) {
        if (fits(evidence, other, component)) {
          return Optional.of(component.symbol() + " and " + other.symbol() + " look swapped");
        }
        if (held.isHigh() && fits(evidence, other, other)) {
          return Optional.of(
              component.symbol()
                  + " is as strong as "
                  + other.symbol()
                  + ", as in isotropic turbulence, but should be "
                  + NumberText.of(evidence.model().sigma(component) / evidence.model().sigma(other))
                  + " times it");
        }
      }
    }
    return Optional.empty();
  }

  private static String ofLevel(Component component, Evidence evidence, HeldEstimate held) {
    String size =
        NumberText.percent(Math.abs(held.ratio() - 1))
            + (held.isHigh() ? " too strong" : " too weak");
    double level = LookAlike.levelOf(evidence, component);
    Optional<String> shape = SpectrumDiagnosis.of(evidence, component);
    if (shape.isPresent()
        && (Math.abs(Math.log(level * held.expected() / held.value())) > ALIKE
            || Math.abs(Math.log(level)) < ALIKE)) {
      return component.symbol() + " is " + size + ", because " + shape.get();
    }
    if (evidence.components().stream()
        .anyMatch(
            other -> Math.abs(Math.log(LookAlike.levelOf(evidence, other) / level)) > ALIKE)) {
      return component.symbol()
          + " is "
          + size
          + ", and the components are not in the model's proportions: their small eddies have "
          + evidence.components().stream()
              .map(other -> NumberText.percent(LookAlike.levelOf(evidence, other)))
              .collect(Collectors.joining(", "))
          + " of the model's";
    }
    return "the turbulence is "
        + size
        + (evidence.components().size() > 1 ? ", in all components alike" : "")
        + hint(evidence, level, held.value() / held.correct().high())
            .map(words -> "; " + words)
            .orElse("; check the intensity, and how the spectrum is normalised");
  }

  private static String ofAnyModel(Component component, Evidence evidence, HeldEstimate held) {
    if (component != Component.U && held.ratio() / evidence.strength() < 1 - ALIKE / 2) {
      return component.symbol()
          + " is too weak beside u: clause 6.3 asks for at least "
          + NumberText.of(evidence.model().sigma(component) / evidence.model().sigma(Component.U))
          + " σ₁";
    }
    return ofStrength(evidence);
  }

  /** Says by how much σ_u is off, under a model that prescribes no shape. */
  public static String ofStrength(Evidence evidence) {
    double sigma = evidence.pool().sigma(Component.U);
    double strength = evidence.strength();
    return "the turbulence is "
        + NumberText.percent(Math.abs(strength - 1))
        + (strength > 1 ? " too strong" : " too weak")
        + hint(evidence, strength, sigma / evidence.model().sigma(Component.U))
            .map(words -> "; " + words)
            .orElse("; check the intensity");
  }

  /**
   * One ratio proves no cause. A generator is told σ₁, so only files can be of another wind type.
   */
  private static Optional<String> hint(Evidence evidence, double level, double ifRescaled) {
    ConditionContext.Stated stated = evidence.context().stated();
    Optional<String> other =
        DoubleStream.of(level, ifRescaled)
            .filter(any -> evidence.model().isHomogeneous())
            .mapToObj(
                factor ->
                    LookAlike.of(
                        List.of(
                            new LookAlike.Level(evidence.model().speed(), factor * stated.sigma())),
                        Edition.THIRD,
                        stated.ofFiles()))
            .flatMap(Optional::stream)
            .findFirst()
            .map(name -> "it is as strong as " + name + ", so check which wind it was made for");
    String mistake =
        KnownMistakes.of(level)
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
                "the variance is 2π times too small, as when a spectrum per rad/s is summed over Hz")
            .orElse("");
    return other.or(
        () -> mistake.isEmpty() ? Optional.empty() : Optional.of("that would fit if " + mistake));
  }

  /** Says whether one component has the σ that another should have. */
  private static boolean fits(Evidence evidence, Component measured, Component meant) {
    return new Range(
            0.93 * evidence.reference().expected().sigma(meant),
            1.05 * evidence.model().sigma(meant))
        .contains(evidence.pool().sigma(measured));
  }
}
