package org.windtck.engine.internal.steady;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.windtck.analysis.internal.site.Bracketing;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.SiteScore;
import org.windtck.engine.internal.certificate.NumberText;

/** Says where a model's error lies. */
final class ScoreDiagnosis {
  private static final int MOST_NAMED = 2;

  /** Of the largest share. */
  private static final double NEGLIGIBLE = 0.1;

  /** Modelled over measured TI beyond which a slip of the unit is likelier than a poor model. */
  private static final double PER_CENT_RATIO = 30;

  /** A bias below this share of the RMS error says nothing of the errors' sign. */
  private static final double MIXED = 0.2;

  private ScoreDiagnosis() {}

  static String of(Score score, ScoredFlowModel model, Conversion conversion) {
    SiteScore site = model.score(conversion);
    List<Comparison> all = model.comparisons(conversion);
    if (model.statesIntensity()
        && all.stream().allMatch(each -> each.modelled() > PER_CENT_RATIO * each.measured())) {
      return "the model's TI looks like per cent, but must be a fraction";
    }
    Map<String, Double> weights =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Comparison::mast, Collectors.summingDouble(Comparison::weight)));
    double sign = score == Score.WBIAS && site.wbias() < 0 ? -1 : 1;
    ToDoubleFunction<Comparison> part =
        each ->
            sign
                * score.term(each.error())
                * each.weight()
                / Objects.requireNonNull(weights.get(each.mast()));
    long low = site.masts().stream().filter(mast -> mast.wbias() < 0).count();
    boolean tooLow = site.wbias() < 0;
    boolean mixed = Math.abs(site.wbias()) < MIXED * site.wrmse();
    return (mixed
            ? "the model's TI is too high for some masts and directions, and too low for others"
            : "the model's TI is too "
                + (tooLow ? "low" : "high")
                + " at "
                + (tooLow ? low : site.masts().size() - low)
                + " of "
                + NumberText.count(site.masts().size(), "mast"))
        + "; the largest shares of the error are at "
        + largest(all, Comparison::mast, part)
        + ", and in wind from "
        + largest(all, each -> ScoreText.degrees(each.direction()), part)
        + model
            .bracketing()
            .filter(any -> !mixed)
            .map(sides -> "; " + sentence(sides.overall()))
            .orElse("");
  }

  /** Names the groups that add most to a score, with their shares of all that add to it. */
  private static String largest(
      List<Comparison> all, Function<Comparison, String> group, ToDoubleFunction<Comparison> part) {
    Map<String, Double> parts =
        all.stream()
            .collect(
                Collectors.groupingBy(group, LinkedHashMap::new, Collectors.summingDouble(part)));
    parts.values().removeIf(value -> value <= 0);
    double total = parts.values().stream().mapToDouble(value -> value).sum();
    double largest = parts.values().stream().mapToDouble(value -> value).max().orElse(0);
    parts.values().removeIf(value -> value < NEGLIGIBLE * largest);
    return parts.isEmpty()
        ? "none"
        : parts.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(each -> each.getKey() + " (" + NumberText.percent(each.getValue() / total) + ")")
            .collect(Collectors.joining(" and "));
  }

  static String sentence(Bracketing.Side side) {
    return switch (side) {
      case BRACKETS -> "on average, the measurements lie between the two conversions";
      case BOTH_TOO_LOW -> "both conversions give too little TI";
      case BOTH_TOO_HIGH -> "both conversions give too much TI";
    };
  }

  static String word(Bracketing.Side side) {
    return switch (side) {
      case BRACKETS -> "yes";
      case BOTH_TOO_LOW -> "both low";
      case BOTH_TOO_HIGH -> "both high";
    };
  }
}
