package org.windtck.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;

/** Runs plans that are given as text. */
final class Runs {
  /** One speed at 1 Hz, which is quick. */
  static final String QUICK = "speeds: [11]\ntime-step: 1\n";

  private Runs() {}

  static Plan plan(Path folder, String yaml) throws IOException {
    return Plans.read(Files.writeString(folder.resolve("plan.yaml"), yaml));
  }

  static Certificate run(Path folder, String yaml) throws IOException {
    return Run.of(plan(folder, yaml), Runs.class.getClassLoader()).examineAll();
  }

  static Result result(Certificate certificate, String name) {
    return certificate.results().stream()
        .filter(result -> result.check().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<String> named(Certificate certificate, Verdict verdict) {
    return certificate.results().stream()
        .filter(result -> result.verdict() == verdict)
        .map(result -> result.check().name())
        .toList();
  }
}
