package org.windtck.engine.internal.turbulence.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.WorkingScale;

/** A component's power over the model's, octave by octave. */
public final class Octaves {
  /**
   * Above the load band, an octave's logarithm counts towards the level only this far from the
   * rest.
   */
  private static final double REACH = 0.25;

  private final Component component;
  private final List<FrequencyBins.Band> all;
  private final int judged;
  private final double[] model;

  /** Lays out the octaves; those that end above the load band are not judged one by one. */
  public Octaves(Evidence evidence, Component component) {
    this.component = component;
    all = evidence.spec().bins().octavesUpTo(evidence.topFrequency());
    int end =
        evidence
            .spec()
            .bins()
            .countUpTo(
                evidence.shape().origin().isReal()
                    ? Double.POSITIVE_INFINITY
                    : evidence.context().loadBand());
    judged = (int) all.stream().filter(band -> band.end() <= end).count();
    model = evidence.reference().expected().spectrum(component);
  }

  /** Returns those in the load band. */
  public List<FrequencyBins.Band> judged() {
    return all.subList(0, judged);
  }

  /** Returns every octave. */
  public List<FrequencyBins.Band> all() {
    return all;
  }

  /** Returns the bins above the load band, if there are any. */
  public Optional<FrequencyBins.Band> above() {
    return judged == all.size()
        ? Optional.empty()
        : Optional.of(
            new FrequencyBins.Band(all.get(judged).first(), all.get(all.size() - 1).end()));
  }

  /**
   * Returns the logarithm of each octave's power over the model's, for a spectrum that is summed by
   * bin.
   */
  public double[] logRatios(double[] spectrum) {
    return all.stream()
        .mapToDouble(band -> WorkingScale.LOG.working(band.sum(spectrum) / band.sum(model)))
        .toArray();
  }

  /** Returns the logarithm of a pool's level, which σ judges: the mean of those. */
  public double level(Pool pool) {
    double[] logs = logRatios(pool.spectrum(component));
    double inBand = StatUtils.mean(logs, 0, judged);
    return pool.sigma(component) > 0
        ? IntStream.range(0, logs.length)
                .mapToDouble(
                    i ->
                        i < judged
                            ? logs[i]
                            : new Range(inBand - REACH, inBand + REACH).nearest(logs[i]))
                .sum()
            / logs.length
        : Double.NaN;
  }

  /** Names a band by its frequencies. */
  public static String name(Evidence evidence, FrequencyBins.Band band) {
    return edge(evidence, band.first()) + "–" + edge(evidence, band.end()) + " Hz";
  }

  /** Writes the frequency in Hz at which a bin starts. */
  public static String edge(Evidence evidence, int bin) {
    return NumberText.rough(evidence.spec().bins().firstLine(bin) / evidence.shape().duration());
  }
}
