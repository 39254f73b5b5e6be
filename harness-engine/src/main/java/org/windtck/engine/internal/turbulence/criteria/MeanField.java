package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code mean-field}: the mean wind must be smooth, and no steeper than real wind is. */
final class MeanField extends Criterion {
  private static final int MOST_LAYERS = 4;
  private static final double USUAL_EXPONENT = 0.2;

  MeanField() {
    super(
        new Check(
            "mean-field",
            null,
            "Steepest shear between rows",
            "The change of the mean speed between rows, over the hub's speed and the change of ln z; that is about the exponent of a power law. The steepest of up to four layers decides. In each record, every point's mean must also lie near the line between its neighbours'."),
        JudgedQuantity.modelled("the shear"));
  }

  private static double[] heights(Evidence evidence) {
    double[] all = Arrays.stream(evidence.shape().heights()).filter(z -> z > 0).toArray();
    int layers = Math.min(MOST_LAYERS, all.length - 1);
    return layers < 1
        ? all
        : IntStream.rangeClosed(0, layers)
            .mapToDouble(layer -> all[layer * (all.length - 1) / layers])
            .toArray();
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return heights(evidence).length < 2
        ? Optional.of("all points are at one height")
        : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    double[] z = heights(evidence);
    IntToDoubleFunction perSpeed =
        layer -> 1 / (evidence.model().speed() * Math.log(z[layer + 1] / z[layer]));
    return new Statistic(
            WorkingScale.LINEAR,
            IntStream.range(1, z.length)
                .mapToObj(
                    top ->
                        "from " + NumberText.of(z[top - 1]) + " to " + NumberText.of(z[top], "m"))
                .toList(),
            pool -> {
              double[] means =
                  Arrays.stream(z)
                      .map(height -> pool.spec().rowMean(pool.mean().pointMeans(), height))
                      .toArray();
              return IntStream.range(0, z.length - 1)
                  .mapToDouble(
                      layer -> (means[layer + 1] - means[layer]) * perSpeed.applyAsDouble(layer))
                  .toArray();
            })
        .expecting(() -> USUAL_EXPONENT)
        .erringBy(layer -> evidence.meanNoise() * perSpeed.applyAsDouble(layer))
        .erringAtLeast(FlowQuantity.RESOLUTION);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return "the mean wind "
        + (held.isHigh() ? "rises" : "falls")
        + " with height more steeply than any wind profile does; check the mean that is added to each row";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return finding.with(MeanSpeed.profile(evidence));
  }
}
