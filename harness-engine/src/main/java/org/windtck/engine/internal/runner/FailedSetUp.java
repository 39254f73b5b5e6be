package org.windtck.engine.internal.runner;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.source.SourceCatalog;

/** Stands for a plugin that could not be loaded or set up: its one test fails and says why. */
record FailedSetUp(
    String name, SourceInfo info, String kind, Finding finding, Map<String, Object> plan)
    implements Examination {
  private static final Condition SET_UP = Condition.named("set-up");
  private static final Check CHECK =
      new Check(
          Check.CONTRACT,
          null,
          "Setting up the source",
          "The plugin is loaded and given its options, and must neither throw nor hang.");

  static FailedSetUp unloadable(String name, String problem) {
    return new FailedSetUp(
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
    return Map.of(SET_UP, List.of(CHECK));
  }

  @Override
  public boolean uses(String key) {
    return true;
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    return Findings.of(
        new SourceReport(name, info, kind, "none", List.of(), List.of(), Map.of(), List.of()),
        List.of(new Result(name, SET_UP, CHECK, 0, finding)),
        List.of());
  }
}
