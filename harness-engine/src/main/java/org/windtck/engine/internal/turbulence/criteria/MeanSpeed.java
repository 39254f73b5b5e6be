package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.diagnosis.KnownMistakes;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code mean-speed}: the mean at hub height. */
public final class MeanSpeed extends Criterion {
  MeanSpeed() {
    super(
        new Check(
            "mean-speed",
            null,
            "Mean speed at hub height",
            "The mean along the wind, over all records and the points at hub height; between two rows it is interpolated by a power law."),
        JudgedQuantity.of("the mean speed", "m/s").logged());
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    if (!evidence.context().speedClaimed()) {
      return Optional.of("the records claim no speed; they were grouped by the one they have");
    }
    return Double.isNaN(atHub(evidence.pool()))
        ? Optional.of("the hub is above or below all points")
        : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    return Statistic.of(WorkingScale.LINEAR, MeanSpeed::atHub)
        .erringBy(part -> evidence.meanNoise())
        .erringAtLeast(FlowQuantity.RESOLUTION);
  }

  private static double atHub(Pool pool) {
    return pool.spec().atHub(pool.mean().pointMeans());
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    if (Math.abs(held.ratio()) < 0.1) {
      return "the records hold fluctuations alone; add the mean wind to u";
    }
    return KnownMistakes.of(held.ratio())
        .near(2, "the mean wind looks added twice")
        .near(3.6, "the speeds look like km/h, not m/s")
        .orElse(
            "the wind profile may be anchored at another height than the hub, or made for another speed");
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return finding.with(profile(evidence));
  }

  /** Plots the mean speed of each point against its height. */
  public static Chart profile(Evidence evidence) {
    double[] heights = evidence.shape().points().stream().mapToDouble(Point::z).toArray();
    return new Chart(
        "Mean wind profile",
        "Each point of the grid, over all records.",
        Axis.linear("mean speed (m/s)"),
        Axis.linear("height (m)"),
        List.of(
            expectedProfile(evidence),
            Layer.of(
                "source",
                Layer.Mark.POINTS,
                Layer.SOURCE,
                evidence.pool().mean().pointMeans(),
                heights)));
  }

  private static Layer expectedProfile(Evidence evidence) {
    double[] heights = evidence.shape().heights();
    return evidence.model() instanceof NpdModel npd
        ? Layer.of(
            "NPD's profile",
            Layer.Mark.LINE,
            Layer.REFERENCE,
            Arrays.stream(heights).map(npd::meanAt).toArray(),
            heights)
        : Layer.of(
            "expected at the hub",
            Layer.Mark.POINTS,
            Layer.REFERENCE,
            new double[] {evidence.model().speed()},
            new double[] {evidence.shape().hubHeight()});
  }
}
