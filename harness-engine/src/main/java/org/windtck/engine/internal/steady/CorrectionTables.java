package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.Correction;
import org.windtck.analysis.internal.site.SiteScore;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** Shows whether correcting a model from one mast helps at the others. */
final class CorrectionTables {
  /** Both tables take work in the square of the number of masts, and the second also room. */
  private static final int MOST_MASTS = 1000;

  private static final int MOST_MASTS_IN_PAIRS = 44;

  private CorrectionTables() {}

  static Optional<Table> summary(ScoredFlowModel model, Conversion conversion) {
    SiteScore score = model.score(conversion);
    int others = score.masts().size() - 1;
    if (others == 0 || others >= MOST_MASTS) {
      return Optional.empty();
    }
    return Optional.of(
        new Table(
            "Corrections: " + model.name() + ", " + model.label(conversion),
            "Would a correction from one mast help at the others? Either its bias is subtracted from the model's TI, or that TI is multiplied by its factor, measured over modelled TI. Errors are relative, |measured − TI|/measured, and averaged over the other masts. Corrections change no verdict.",
            List.of(
                "correcting mast",
                "its bias",
                "its factor",
                "error before",
                "after the bias",
                "masts improved",
                "after the factor",
                "masts improved"),
            Correction.fromEachMast(score).stream()
                .map(
                    each ->
                        List.of(
                            each.from().mast(),
                            ScoreText.signed(each.from().wbias()),
                            NumberText.fixed(each.from().ratio(), 3),
                            ScoreText.percent(each.errorElsewhere(Correction.Method.NONE)),
                            ScoreText.percent(each.errorElsewhere(Correction.Method.BIAS)),
                            each.helpedElsewhere(Correction.Method.BIAS) + " of " + others,
                            ScoreText.percent(each.errorElsewhere(Correction.Method.LINEAR)),
                            each.helpedElsewhere(Correction.Method.LINEAR) + " of " + others))
                .toList()));
  }

  static Optional<Table> effects(ScoredFlowModel model, Conversion conversion) {
    SiteScore score = model.score(conversion);
    if (score.masts().size() > MOST_MASTS_IN_PAIRS) {
      return Optional.empty();
    }
    return Optional.of(
        new Table(
            "Corrections at each mast: " + model.name() + ", " + model.label(conversion),
            "Each TI is followed by its error, |measured − TI|/measured.",
            List.of(
                "correcting mast",
                "at mast",
                "measured",
                "uncorrected",
                "error",
                "less the bias",
                "error",
                "times the factor",
                "error"),
            Correction.fromEachMast(score).stream()
                .flatMap(each -> each.effects().stream())
                .map(CorrectionTables::row)
                .toList()));
  }

  private static List<String> row(Correction.Effect effect) {
    List<String> row =
        new ArrayList<>(
            List.of(
                effect.from().mast(),
                effect.at().mast(),
                ScoreText.intensity(effect.at().measured())));
    for (Correction.Method method : Correction.Method.values()) {
      row.add(ScoreText.intensity(effect.intensity(method)));
      row.add(ScoreText.percent(effect.absoluteError(method)));
    }
    return row;
  }
}
