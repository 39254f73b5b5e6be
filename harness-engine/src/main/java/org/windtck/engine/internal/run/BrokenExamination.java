package org.windtck.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.result.Verdict;

/** Stands for a plugin that could not be loaded or set up: its one test fails and says why. */
record BrokenExamination(
    String name, SourceInfo info, String kind, Finding finding, Map<String, Object> plan)
    implements Examination {
  private static final Condition SET_UP = Condition.named("set-up");

  static BrokenExamination unloadable(String name, String problem) {
    return new BrokenExamination(
        name,
        SourceInfo.of("unknown", "unknown", "unknown"),
        "unknown",
        Finding.of(
            Verdict.FAIL,
            "a plugin named in " + SourceCatalog.SERVICES_FILE + " cannot be loaded: " + problem),
        Map.of());
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Map.of(SET_UP, List.of(Contract.CHECK));
  }

  @Override
  public SourceReport run(Predicate<Condition> wanted, Observer observer) {
    observer.judged(List.of(new Result(name, SET_UP, Contract.CHECK, 0, finding)));
    return new SourceReport(name, info, kind, "none", List.of(), List.of(), Map.of(), List.of());
  }
}
