package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/** {@code mean-profile}: the mean wind of each row, where the model prescribes it. */
final class NpdProfile extends Criterion {
  NpdProfile() {
    super(
        new Check(
            "mean-profile",
            null,
            "Profile of the mean wind",
            "The mean speed of each row over that of NPD's profile, U₀ (1 + 0.0573 √(1 + 0.15 U₀) ln(z/10 m)). The level, which mean-speed judges, is removed by dividing by the mean of these ratios. The worst row decides."),
        JudgedQuantity.modelled("the relative mean speed"));
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    if (!(evidence.model() instanceof NpdModel)) {
      return Optional.of("the model prescribes no profile");
    }
    if (evidence.shape().heights().length < 2) {
      return Optional.of("all points are at one height");
    }
    boolean another =
        evidence.context().stated().claim().text(WindClaim.Key.REFERENCE_SPEED).isPresent()
            || evidence.pool().records().stream()
                .anyMatch(record -> Double.isFinite(FlowQuantity.SHEAR.stated(record)));
    return another ? Optional.of("another profile is ordered or claimed") : Optional.empty();
  }

  @Override
  Statistic statistic(Evidence evidence) {
    double[] heights = evidence.shape().heights();
    double[] model = Arrays.stream(heights).map(((NpdModel) evidence.model())::meanAt).toArray();
    return new Statistic(
            WorkingScale.LINEAR,
            Arrays.stream(heights).mapToObj(z -> "at z = " + NumberText.of(z, "m")).toList(),
            pool ->
                MathArrays.normalizeArray(
                    MathArrays.ebeDivide(
                        Arrays.stream(heights)
                            .map(z -> pool.spec().rowMean(pool.mean().pointMeans(), z))
                            .toArray(),
                        model),
                    heights.length))
        .expecting(() -> 1)
        .erringBy(row -> evidence.meanNoise() / model[row])
        .erringAtLeast(FlowQuantity.RESOLUTION);
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    return "the mean wind has another profile than NPD's; if a power law is meant, order its shear";
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    return finding.with(MeanSpeed.profile(evidence));
  }
}
