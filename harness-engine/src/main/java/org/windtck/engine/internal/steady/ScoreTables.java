package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.site.Bracketing;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.MastScore;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** The tables of one model's scores. */
final class ScoreTables {
  private static final int MOST_ROWS = 2000;

  private ScoreTables() {}

  static Table masts(ScoredFlowModel model, List<Conversion> conversions) {
    Optional<Bracketing> bracketing = model.bracketing();
    List<String> header = new ArrayList<>(List.of("mast", "directions", "measured"));
    conversions.forEach(
        each -> header.addAll(List.of("TI " + model.label(each), "WBIAS", "WRMSE")));
    bracketing.ifPresent(sides -> header.add("bracketed"));
    List<MastScore> masts = model.score(conversions.get(0)).masts();
    return capped(
        "Masts: " + model.name(),
        "TI as a fraction, weighted over each mast's scored directions."
            + (bracketing.isPresent()
                ? " Bracketed means between the two conversions; 'both low' means that both give less TI than was measured."
                : ""),
        header,
        masts.size(),
        i -> {
          MastScore mast = masts.get(i);
          List<String> row =
              new ArrayList<>(
                  List.of(
                      mast.mast(),
                      String.valueOf(mast.directions()),
                      ScoreText.intensity(mast.measured())));
          for (Conversion conversion : conversions) {
            MastScore own = model.score(conversion).masts().get(i);
            row.addAll(
                List.of(
                    ScoreText.intensity(own.modelled()),
                    ScoreText.signed(own.wbias()),
                    ScoreText.intensity(own.wrmse())));
          }
          bracketing.ifPresent(
              sides ->
                  row.add(
                      ScoreDiagnosis.word(Objects.requireNonNull(sides.masts().get(mast.mast())))));
          return row;
        });
  }

  static Table comparisons(ScoredFlowModel model, Conversion conversion) {
    List<Comparison> all =
        model.comparisons(conversion).stream()
            .sorted(Comparator.comparingDouble(each -> -Math.abs(each.error())))
            .toList();
    return capped(
        "Masts and directions: " + model.name() + ", " + model.label(conversion),
        "The largest errors come first. The weight is the share of all measurements.",
        List.of("mast", "direction", "weight", "measured", "model", "error"),
        all.size(),
        i -> {
          Comparison each = all.get(i);
          return List.of(
              each.mast(),
              ScoreText.degrees(each.direction()),
              ScoreText.percent(each.weight()),
              ScoreText.intensity(each.measured()),
              ScoreText.intensity(each.modelled()),
              ScoreText.signed(each.error()));
        });
  }

  static Table gaps(ScoredFlowModel model) {
    List<Gap> gaps = model.gaps();
    return capped(
        "Not scored: " + model.name(),
        "None of these enters a mean. The weight is the share of all measurements.",
        List.of("mast", "direction", "weight", "reason"),
        gaps.size(),
        i -> {
          Gap gap = gaps.get(i);
          return List.of(gap.mast(), gap.direction(), ScoreText.percent(gap.share()), gap.reason());
        });
  }

  /** Makes a table that stays small enough for a page, and says if rows are left out. */
  static Table capped(
      String title, String caption, List<String> header, int size, IntFunction<List<String>> row) {
    return new Table(
        title,
        caption + (size > MOST_ROWS ? " The first " + MOST_ROWS + " of " + size + " rows." : ""),
        header,
        IntStream.range(0, Math.min(size, MOST_ROWS)).mapToObj(row).toList());
  }
}
