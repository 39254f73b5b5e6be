package org.windtck.engine.internal.turbulence.criteria;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.evidence.PairChoice;
import org.windtck.engine.internal.turbulence.summary.RotorDisc;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** Finds criteria by their ids. */
public final class Criteria {
  /**
   * Every criterion and variant. Gust criteria exist for any averaging time; these stand for them.
   */
  private static final List<Criterion> ALL =
      Stream.of(
              Stream.of(new MeanSpeed()),
              Stream.of(Component.values()).map(Sigma::new),
              Stream.of(new RepresentativeSigma()),
              Stream.of(FlowQuantity.values()).map(MeanFlowCriterion::new),
              Stream.of(new MeanField(), new NpdProfile()),
              Stream.of(Component.values()).map(Uniformity::new),
              Stream.of(new NeighbourCorrelation()),
              Stream.of(false, true).map(Stationarity::new),
              Stream.of(new Distribution()),
              Stream.of(new LengthScale(), RecordScales.mean(), RecordScales.cov()),
              Stream.of(Component.values()).map(Spectrum::new),
              Stream.of(new HighSpectrum()),
              Stream.of(Component.values()).map(InertialRange::new),
              PairChoice.all().map(CoherenceC1::new),
              PairChoice.all().map(CoherenceC2::new),
              Stream.of(Component.values()).map(CoherenceCurve::new),
              Stream.of(new HighCoherence(), new Phase()),
              Stream.of(new UwCorrelation(), new CrossCorrelation(), new UvCoherence()),
              Stream.of(RotorDisc.Signal.values()).map(RotorCriterion::new),
              Stream.of(new EddyTilt()),
              Stream.of("mean", "cov", "tail")
                  .map(figure -> gust("gust-" + figure + "-3s", figure, 3)))
          .<Criterion>flatMap(criteria -> criteria)
          .toList();

  /** One id of each criterion. */
  public static final List<String> USUAL_IDS =
      ALL.stream().map(criterion -> criterion.check().criterion()).distinct().toList();

  private static final Pattern GUST =
      Pattern.compile("gust-(mean|cov|tail)-(?:([1-9]\\d?(?:\\.\\d)?|0\\.[1-9])s|rotor)");

  private Criteria() {}

  /** Returns a criterion followed by its variants, or nothing if the id is unknown. */
  public static List<Criterion> named(String id) {
    Matcher gust = GUST.matcher(id);
    if (gust.matches()) {
      return List.of(
          gust(
              id,
              gust.group(1),
              gust.group(2) == null ? SummarySpec.ROTOR : Double.parseDouble(gust.group(2))));
    }
    return ALL.stream().filter(criterion -> criterion.check().criterion().equals(id)).toList();
  }

  private static Criterion gust(String id, String figure, double seconds) {
    return switch (figure) {
      case "mean" -> new GustMean(id, seconds);
      case "cov" -> new GustCov(id, seconds);
      default -> new GustTail(id, seconds);
    };
  }
}
