package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * Finds wrong power in the first three lines, which lie below every octave that the spectra are
 * judged in.
 */
final class LongestWaves {
  private static final int LINES = 3;

  /** Beyond this factor, and beyond chance. */
  private static final double TOLERATED = 2;

  private LongestWaves() {}

  /** Names a change of the mean in time that all records share, if they show one. */
  static Optional<String> drift(Evidence evidence) {
    if (evidence.shape().origin().isReal() || evidence.sample().records() < Scatter.LEAST_FOR_OWN) {
      return Optional.empty();
    }
    boolean shown =
        evidence.sample().estimate(pool -> pool.mean().stretchMeans()).stream()
            .anyMatch(
                mean ->
                    Math.abs(mean.value())
                        > 0.5 * evidence.model().sigma(Component.U) + mean.margin(0.001));
    return shown
        ? Optional.of(
            "the mean wind changes in time in the same way in all records, which adds to the slowest waves")
        : Optional.empty();
  }

  /** Names the fault, if the records show it. */
  static Optional<String> find(Evidence evidence) {
    FrequencyBins.Band band =
        new FrequencyBins.Band(0, Math.min(LINES, evidence.spec().bins().count()));
    List<String> found = new ArrayList<>();
    boolean standsOut = false;
    for (Component component :
        evidence.shape().origin().isReal() ? List.<Component>of() : evidence.components()) {
      Octaves octaves = new Octaves(evidence, component);
      if (octaves.judged().isEmpty()) {
        continue;
      }
      double model = band.sum(evidence.reference().expected().spectrum(component));
      // Against the lowest octaves, so that another length scale is not taken for it.
      Estimate excess =
          Scatter.of(
                  evidence,
                  pool ->
                      new double[] {
                        WorkingScale.LOG.working(band.sum(pool.spectrum(component)) / model)
                            - octaves.logRatios(pool.spectrum(component))[0]
                      })
              .estimates()
              .get(0);
      double bound = Math.log(TOLERATED) + excess.margin(0.01);
      boolean own =
          Math.abs(excess.value()) > bound && !SpectrumDiagnosis.isShifted(evidence, component);
      standsOut |= own;
      if (own
          || Math.abs(Math.log(band.sum(evidence.pool().spectrum(component)) / model)) > bound) {
        found.add(
            component.symbol()
                + " has "
                + NumberText.rough(band.sum(evidence.pool().spectrum(component)) / model)
                + " times the model's power");
      }
    }
    return found.stream()
        .limit(standsOut ? 1 : 0)
        .findFirst()
        .map(
            any ->
                "the longest waves are wrong: in the first three spectral lines "
                    + String.join(", and ", found)
                    + (evidence.model().isTilted()
                        ? ", as when the tensor is sampled at the lowest wavenumbers instead of integrated over them"
                        : ""));
  }
}
