package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.plan.LimitRule;

/** Turns a model's scores into results. */
public final class SiteCriteria {
  private static final Check CONTRACT =
      new Check(
          Check.CONTRACT,
          null,
          "Soundness of the model's values",
          "The source is asked for each mast and direction, and must neither throw nor hang. A missing value, one that is not finite, a negative k or a speed near zero is named and left out of the scores.");

  private SiteCriteria() {}

  /** Returns the tests of a steady source. */
  public static List<Check> checks(SiteSettings settings) {
    return Stream.concat(
            Stream.of(CONTRACT),
            settings.conversions().stream()
                .flatMap(
                    conversion -> Stream.of(Score.values()).map(score -> score.check(conversion))))
        .toList();
  }

  /** Judges a model. */
  public static List<Result> judge(ScoredFlowModel model) {
    Condition condition = model.measured().masts().condition();
    List<Result> results = new ArrayList<>();
    results.add(new Result(model.name(), condition, CONTRACT, model.size(), contract(model)));
    for (Conversion conversion : model.settings().conversions()) {
      for (Score score : Score.values()) {
        // Inconclusive, not skipped, so that no filter of tests turns an empty score green.
        Finding finding =
            model.size() == 0
                ? Finding.of(Verdict.INCONCLUSIVE, nothing(model))
                : finding(score, model, conversion);
        results.add(
            new Result(model.name(), condition, score.check(conversion), model.size(), finding));
      }
    }
    return results;
  }

  private static String nothing(ScoredFlowModel model) {
    return "nothing could be scored"
        + model.gaps().stream()
            .findFirst()
            .map(
                gap ->
                    "; the first gap is "
                        + gap.mast()
                        + " at "
                        + gap.direction()
                        + ": "
                        + gap.reason())
            .orElse("");
  }

  private static Finding contract(ScoredFlowModel model) {
    List<Exhibit> exhibits = new ArrayList<>();
    if (!model.gaps().isEmpty()) {
      exhibits.add(ScoreTables.gaps(model));
    }
    exhibits.addAll(new Turning(model).details());
    exhibits.addAll(MastExhibits.of(model.measured()));
    String reason =
        "sound values for "
            + model.extent()
            + (model.gaps().isEmpty() ? "" : "; not scored: " + Gap.places(model.gaps()));
    return model.size() == 0
        ? new Finding(Verdict.INCONCLUSIVE, null, nothing(model), Map.of(), exhibits)
        : new Finding(Verdict.PASS, null, reason, Map.of(), exhibits);
  }

  private static Finding finding(Score score, ScoredFlowModel model, Conversion conversion) {
    Verdict own = score.verdict(model, conversion);
    if (own == Verdict.NOT_APPLICABLE) {
      LimitRule off = score.rule(model, conversion);
      return Finding.switchedOff(off.author(), off.overridden());
    }
    Limits limits = score.limits(model, conversion);
    double estimate = score.estimate(model, conversion);
    boolean inside = limits.range().contains(estimate);
    String figures =
        score
            + " is "
            + NumberText.of(estimate)
            + ", "
            + (inside ? "inside " : "outside ")
            + NumberText.of(limits.range())
            + (model.coverage() < 1 - 1e-9
                ? ", on " + ScoreText.percent(model.coverage()) + " of the measurements"
                : "");
    Conversion best = Score.best(model);
    Verdict decided = Score.overall(model, best);
    boolean setAside = Score.overall(model, conversion) != decided;
    String reason;
    String cause = "";
    if (setAside) {
      reason =
          figures
              + "; not counted, since no conversion was chosen and "
              + best.id()
              + (decided == Verdict.PASS ? " passes" : " may pass")
              + ", which this one does not";
    } else if (own == Verdict.INCONCLUSIVE) {
      cause =
          "a verdict needs "
              + ScoreText.percent(model.settings().leastCoverage())
              + " ('min-coverage'), so fill the gaps that the notes name, or narrow the claim with 'only-masts' or 'directions'";
      reason = figures + "; " + cause;
    } else {
      cause = inside ? "" : ScoreDiagnosis.of(score, model, conversion);
      reason =
          inside
              ? figures
              : figures
                  + (model.isThin()
                      ? ", and would be outside even if the model were exact in the rest"
                      : "")
                  + ": "
                  + cause;
    }
    Map<String, String> details = new LinkedHashMap<>();
    details.put("Rests on", model.extent());
    model
        .bracketing()
        .ifPresent(sides -> details.put("Bracketing", ScoreDiagnosis.sentence(sides.overall())));
    if (!inside && (setAside || own != Verdict.FAIL)) {
      details.put("Where the error lies", ScoreDiagnosis.of(score, model, conversion));
    }
    return new Finding(
            setAside ? Verdict.NOT_APPLICABLE : own,
            new Measurement(estimate, null, 0.0, limits, ""),
            reason,
            details,
            exhibits(score, model, conversion))
        .causedBy(cause);
  }

  private static List<Exhibit> exhibits(Score score, ScoredFlowModel model, Conversion conversion) {
    List<Conversion> one = List.of(conversion);
    List<Exhibit> exhibits = new ArrayList<>();
    if (score == Score.WBIAS) {
      exhibits.add(ScorePlots.bias(model, one));
      exhibits.add(ScoreTables.masts(model, one));
      CorrectionTables.summary(model, conversion).ifPresent(exhibits::add);
      CorrectionTables.effects(model, conversion).ifPresent(exhibits::add);
    } else {
      exhibits.add(ScorePlots.parity(model, one));
      exhibits.addAll(ScorePlots.worstMasts(model, conversion));
      exhibits.add(ScoreTables.comparisons(model, conversion));
    }
    return exhibits;
  }
}
