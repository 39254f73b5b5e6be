package org.windtck.engine.internal.extremes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.windtck.api.InputFile;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Scope;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.plan.PlanEntry;

/** Tests the extreme winds of a long series. */
public final class ExtremesExamination implements Examination {

  private final PlanEntry entry;
  private final Extremes extremes;
  private final ExtremeCriteria criteria;
  private final Condition condition;

  ExtremesExamination(PlanEntry entry) {
    this.entry = entry;
    this.extremes = Extremes.read(entry.options());
    this.criteria = new ExtremeCriteria(extremes);
    this.condition =
        Condition.named(
            "return period "
                + NumberText.exact(extremes.years())
                + " years"
                + (extremes.isAnnual() ? "" : ", " + extremes.words(Extremes.Method.ANNUAL_MAXIMA))
                + extremes.move().map(move -> ", at " + MoveOptions.place(move.to())).orElse(""));
  }

  @Override
  public String name() {
    return entry.name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Map.of(condition, List.copyOf(criteria.tests().keySet()));
  }

  @Override
  public Map<String, Object> plan() {
    return entry.toPlain(Map.of());
  }

  @Override
  public boolean uses(String key) {
    return false;
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    List<Result> results = new ArrayList<>();
    int periods = extremes.winds().maxima().storms().size();
    List<ConditionReport> conditions = new ArrayList<>();
    if (wanted.test(condition)) {
      results.addAll(
          criteria.tests().entrySet().stream()
              .map(
                  test ->
                      new Result(name(), condition, test.getKey(), periods, test.getValue().get()))
              .toList());
      conditions.add(
          new ConditionReport(
              condition,
              periods,
              "the column " + extremes.column() + "; a record is a complete " + extremes.period(),
              List.of()));
    }
    SourceReport source =
        new SourceReport(
            name(),
            ExtremesKind.INFO,
            "recorded",
            "none",
            conditions,
            List.of(InputFile.of(extremes.file())),
            Map.of(),
            criteria.notes(),
            new Scope("", List.of(), criteria.notJudged(), List.of()));
    List<Exhibit> exhibits =
        new ArrayList<>(List.of(ExtremeExhibits.table(extremes), ExtremeExhibits.plot(extremes)));
    exhibits.addAll(StormPlots.of(extremes));
    return new Findings(
        Optional.of(source), results, exhibits, List.of(), ExtremeFigures.of(extremes));
  }
}
