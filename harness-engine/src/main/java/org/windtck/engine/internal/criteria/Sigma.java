package org.windtck.engine.internal.criteria;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.api.Component;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reading;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.engine.internal.verdict.Scale;

/** {@code sigma-u}, {@code sigma-v} and {@code sigma-w}: the root of the mean variance. */
final class Sigma extends Criterion {
  private final Component component;

  Sigma(Component component) {
    super(
        new Check(
            "sigma-" + component.symbol(),
            null,
            "Standard deviation of " + component.symbol(),
            "The root of the variance about each record's mean, averaged over records and points. A record holds only part of the nominal variance, and generators may or may not rescale, so the limits run from below the one to above the other."),
        "σ_" + component.symbol(),
        "m/s");
    this.component = component;
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.lacks(component);
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(Scale.LOG, pool -> pool.sigma(component));
  }

  @Override
  Range correct(Evidence evidence, double expected) {
    // An instrument keeps half the power at about three times the frequency that it follows well.
    int kept = evidence.layout().bins().countUpTo(3 * evidence.topFrequency());
    double[] spectrum = evidence.reference().expected().spectrum(component);
    double share = StatUtils.sum(spectrum, 0, kept) / StatUtils.sum(spectrum);
    return new Range(expected * Math.sqrt(share), evidence.model().sigma(component));
  }

  @Override
  boolean needsSeries() {
    return component != Component.U;
  }

  @Override
  boolean raisesLoads() {
    return true;
  }

  @Override
  String difference(Evidence evidence, Reading reading) {
    return "the turbulence is "
        + Figures.percent(Math.abs(reading.ratio() - 1))
        + (reading.isHigh() ? " stronger" : " weaker")
        + " than in the measured wind";
  }

  @Override
  Optional<String> remark(Evidence evidence, Reading reading) {
    Range correct = reading.correct();
    Range interval = reading.interval(Risks.INTERVAL);
    if (correct.low() == correct.high() || evidence.shape().origin().isReal()) {
      return Optional.empty();
    }
    if (interval.contains(correct)) {
      return Optional.of("the records cannot tell whether it is rescaled");
    }
    return Optional.of(
        reading.value() > (correct.low() + correct.high()) / 2
            ? "it looks rescaled to the nominal " + Figures.of(correct.high(), "m/s")
            : "it looks not rescaled: the record's band holds " + Figures.of(correct.low(), "m/s"));
  }

  @Override
  String cause(Evidence evidence, Reading reading) {
    if (reading.value() == 0) {
      return component.symbol() + " has no turbulence at all";
    }
    if (evidence.shape().origin().isReal()) {
      return "the site's turbulence is "
          + Figures.percent(Math.abs(reading.ratio() - 1))
          + (reading.isHigh() ? " stronger" : " weaker")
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
              + Figures.of(evidence.model().sigma(component) / evidence.model().sigma(other))
              + " times it";
        }
      }
    }
    Suspects suspects =
        Suspects.of(reading.value() / reading.expected())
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
    return otherClass(evidence, reading)
        .orElse(
            suspects.orElse(
                "the turbulence is "
                    + Figures.percent(Math.abs(reading.ratio() - 1))
                    + (reading.isHigh() ? " too strong" : " too weak")
                    + "; check the intensity and how the spectrum is normalised"));
  }

  /** Says whether one component has the σ that another should have. */
  private static boolean fits(Evidence evidence, Component measured, Component meant) {
    return new Range(
            0.93 * evidence.reference().expected().sigma(meant),
            1.05 * evidence.model().sigma(meant))
        .contains(evidence.pool().sigma(measured));
  }

  private static Optional<String> otherClass(Evidence evidence, Reading reading) {
    for (double basis : new double[] {reading.correct().low(), reading.correct().high()}) {
      double nominal = reading.value() / basis * evidence.model().sigma(Component.U);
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

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    double band = evidence.reference().expected().sigma(component);
    double nominal = evidence.model().sigma(component);
    Finding detailed =
        finding
            .withDetail("Nominal σ", Figures.of(nominal, "m/s") + ", over all frequencies")
            .withDetail(
                "σ in the record's band",
                Figures.of(band, "m/s")
                    + ", or "
                    + Figures.percent(band / nominal)
                    + " of nominal");
    if (component == Component.U && evidence.shape().points().size() > 1) {
      detailed = detailed.with(Uniformity.map(evidence, judgement.worst().limits().range()));
    }
    return evidence.shape().origin().hasSeries()
        ? detailed.with(SpectrumPlot.of(evidence, component, List.of()))
        : detailed;
  }

  @Override
  boolean followsFrom(BoxFault fault, Evidence evidence, Reading reading) {
    // A σ far below what the loss leaves has another cause, such as the wrong class.
    return fault == BoxFault.UNCOMPENSATED
        && !reading.isHigh()
        && evidence
            .gridLoss()
            .filter(loss -> loss.explains(component, reading.value()))
            .isPresent();
  }
}
