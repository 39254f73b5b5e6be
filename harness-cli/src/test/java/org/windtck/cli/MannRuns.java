package org.windtck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;

/** Runs plans under {@code iec-mann} at 11 m/s, without writing a report. */
record MannRuns(Certificate certificate) {
  static MannRuns of(Path folder, String yaml) throws IOException {
    return plan(folder, "profile: iec-mann\nspeeds: [11]\n" + yaml);
  }

  static MannRuns plan(Path folder, String yaml) throws IOException {
    Plan plan = Plans.read(Files.writeString(folder.resolve("plan.yaml"), yaml));
    return new MannRuns(Run.of(plan, MannRuns.class.getClassLoader()).examineAll());
  }

  Result result(String name) {
    return certificate.results().stream()
        .filter(result -> result.check().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  String reason(String name) {
    return result(name).finding().reason();
  }

  List<String> failed() {
    return failures().map(result -> result.check().name()).toList();
  }

  List<String> reasons() {
    return failures().map(result -> result.finding().reason()).toList();
  }

  private Stream<Result> failures() {
    return certificate.results().stream().filter(result -> result.verdict() == Verdict.FAIL);
  }
}
