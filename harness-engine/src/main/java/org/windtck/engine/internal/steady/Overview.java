package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.SiteScore;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** The tables and plots of a report's first page. */
public final class Overview {
  private Overview() {}

  /** Ranks the models, and shows the best one and the measurements more closely. */
  static List<Exhibit> of(Map<ScoredFlowModel, SiteMaps> mapped) {
    List<ScoredFlowModel> models = List.copyOf(mapped.keySet());
    List<ScoredFlowModel> ranked =
        models.stream()
            .filter(model -> model.size() > 0)
            // A score on a part of the measurements does not compare with one on the whole.
            .sorted(
                Comparator.comparing(ScoredFlowModel::isThin)
                    .thenComparing(
                        model -> Score.overall(model, Score.best(model)),
                        Verdict.WORST_FIRST.reversed())
                    .thenComparingDouble(model -> model.score(Score.best(model)).wrmse()))
            .toList();
    List<Exhibit> exhibits = new ArrayList<>();
    if (!ranked.isEmpty()) {
      ScoredFlowModel best = ranked.get(0);
      exhibits.add(ranking(ranked, models));
      exhibits.add(ScoreTables.masts(best, best.shown()));
      exhibits.add(ScorePlots.bias(best, best.shown()));
      exhibits.add(ScorePlots.parity(best, best.shown()));
      exhibits.addAll(
          SiteMaps.exhibits(
              ranked.stream().map(model -> Objects.requireNonNull(mapped.get(model))).toList()));
      exhibits.add(new Turning(best).overview());
      CorrectionTables.summary(best, Score.best(best)).ifPresent(exhibits::add);
      exhibits.addAll(MeshTables.convergence(ranked));
    }
    MeshTables.walls(models).ifPresent(exhibits::add);
    ranked.stream()
        .findFirst()
        .ifPresent(best -> exhibits.add(ScorePlots.byDirection(best, best.shown())));
    Stream.concat(ranked.stream(), models.stream())
        .findFirst()
        .ifPresent(model -> exhibits.addAll(MastExhibits.of(model.measured())));
    return exhibits;
  }

  /** Shows the measurements where there is no model. */
  public static List<Exhibit> of(Masts masts) {
    List<Exhibit> exhibits = new ArrayList<>();
    MastExhibits.rows(masts).ifPresent(exhibits::add);
    exhibits.addAll(MastExhibits.of(new Measurements(masts, List.of())));
    return exhibits;
  }

  private static Table ranking(List<ScoredFlowModel> ranked, List<ScoredFlowModel> all) {
    List<List<String>> rows = new ArrayList<>();
    for (int rank = 1; rank <= ranked.size(); rank++) {
      ScoredFlowModel model = ranked.get(rank - 1);
      Conversion best = Score.best(model);
      rows.add(row(String.valueOf(rank), model, best, true));
      model.shown().stream()
          .filter(each -> each != best && !model.statesIntensity())
          .forEach(other -> rows.add(row("", model, other, false)));
    }
    all.stream()
        .filter(model -> model.size() == 0)
        .forEach(
            model ->
                rows.add(
                    List.of(
                        ScoreText.NONE,
                        model.name(),
                        Verdict.INCONCLUSIVE.id(),
                        "",
                        ScoreText.NONE,
                        ScoreText.NONE,
                        "",
                        ScoreText.percent(0),
                        "")));
    return new Table(
        all.size() > 1 ? "Ranking" : "Scores",
        "Errors of TI as fractions, averaged over masts; a model's closer conversion comes first."
            + (all.size() > 1
                ? " Models rank by verdict, then by WRMSE; those that cover too few measurements come last."
                : ""),
        List.of(
            "rank",
            "model",
            "verdict",
            "conversion",
            "WBIAS",
            "WRMSE",
            "scores in limits",
            "coverage",
            "bracketed"),
        rows);
  }

  private static List<String> row(
      String rank, ScoredFlowModel model, Conversion conversion, boolean first) {
    SiteScore score = model.score(conversion);
    List<String> within =
        Stream.of(Score.values())
            .filter(
                each ->
                    each.verdict(model, conversion) != Verdict.NOT_APPLICABLE
                        && each.limits(model, conversion)
                            .range()
                            .contains(each.estimate(model, conversion)))
            .map(Score::name)
            .toList();
    return List.of(
        rank,
        first ? model.name() : "",
        first ? Score.overall(model, conversion).id() : "",
        model.label(conversion),
        ScoreText.signed(score.wbias()),
        ScoreText.intensity(score.wrmse()),
        within.isEmpty() ? "neither" : within.size() == 1 ? within.get(0) + " only" : "both",
        first ? ScoreText.percent(model.coverage()) : "",
        first
            ? model
                .bracketing()
                .map(sides -> ScoreDiagnosis.word(sides.overall()))
                .orElse(ScoreText.NONE)
            : "");
  }
}
