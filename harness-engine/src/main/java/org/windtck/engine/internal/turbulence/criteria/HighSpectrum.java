package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.diagnosis.SpectrumDiagnosis;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code spectrum-high}: the power above the load band, by its share of the variance. */
final class HighSpectrum extends Criterion {
  HighSpectrum() {
    super(
        new Check(
            "spectrum-high",
            null,
            "Power above the load band",
            "The power of each component above the last whole octave of the load band, less the model's at the same level, as a share of the component's variance."),
        JudgedQuantity.modelled("the excess share of the variance"));
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    Octaves octaves = new Octaves(evidence, Component.U);
    return octaves.above().isEmpty() || octaves.judged().isEmpty()
        ? Optional.of("the records end within the load band")
        : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    List<Component> components = evidence.components();
    List<Octaves> octaves =
        components.stream().map(component -> new Octaves(evidence, component)).toList();
    FrequencyBins.Band above = octaves.get(0).above().orElseThrow();
    return new Statistic(
            WorkingScale.LINEAR,
            components.stream()
                .map(
                    component ->
                        "of "
                            + component.symbol()
                            + " above "
                            + Octaves.edge(evidence, above.first())
                            + " Hz")
                .toList(),
            pool ->
                components.stream()
                    .mapToDouble(
                        component -> {
                          double[] model = evidence.reference().expected().spectrum(component);
                          return (above.sum(pool.spectrum(component))
                                      / Math.exp(octaves.get(component.ordinal()).level(pool))
                                  - above.sum(model))
                              / StatUtils.sum(model);
                        })
                    .toArray())
        .expecting(() -> 0);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    Component component =
        evidence.components().get(statistic(evidence).parts().indexOf(held.part()));
    return SpectrumDiagnosis.of(evidence, component)
        .orElse(
            "there is too "
                + (held.isHigh() ? "much" : "little")
                + " power at the highest frequencies");
  }
}
