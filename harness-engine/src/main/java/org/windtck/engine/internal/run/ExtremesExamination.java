package org.windtck.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputFile;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.extremes.ExtremeCriteria;
import org.windtck.engine.internal.extremes.ExtremeExhibits;
import org.windtck.engine.internal.extremes.Extremes;
import org.windtck.engine.internal.plan.Entry;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;

/** Tests the extreme winds of a long series. It has no plugin, since it gives no turbulence. */
public final class ExtremesExamination implements Examination {
  /** What a plan calls it. */
  public static final SourceInfo INFO =
      SourceInfo.of("extremes", "WindTCK", HarnessVersion.get())
          .withDescription("Years of mean speeds, for the 50-year wind");

  private final Entry entry;
  private final Extremes extremes;
  private final ExtremeCriteria criteria;
  private final Condition condition;

  ExtremesExamination(Entry entry) {
    this.entry = entry;
    this.extremes = Extremes.read(entry.options());
    this.criteria = new ExtremeCriteria(extremes);
    this.condition = Condition.named("return period " + Figures.exact(extremes.years()) + " years");
  }

  /** Returns the fits. */
  public Extremes extremes() {
    return extremes;
  }

  /** Returns what a reader must know, as sentences. */
  public List<String> notes() {
    return criteria.notes();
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
  public List<Exhibit> exhibits(List<Result> results) {
    return List.of(ExtremeExhibits.table(extremes), ExtremeExhibits.plot(extremes));
  }

  @Override
  public SourceReport run(Predicate<Condition> wanted, Observer observer) {
    int years = extremes.winds().maxima().storms().size();
    List<ConditionReport> conditions = new ArrayList<>();
    if (wanted.test(condition)) {
      observer.judged(
          criteria.tests().entrySet().stream()
              .map(
                  test ->
                      new Result(name(), condition, test.getKey(), years, test.getValue().get()))
              .toList());
      conditions.add(
          new ConditionReport(
              condition,
              years,
              "the column " + extremes.column() + "; a record is a complete year",
              List.of()));
    }
    return new SourceReport(
        name(),
        INFO,
        "recorded",
        "none",
        conditions,
        List.of(InputFile.of(extremes.file())),
        Map.of(),
        notes());
  }
}
