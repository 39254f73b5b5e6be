package org.windtck.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.windtck.api.InputException;
import org.windtck.engine.internal.junit.Job;
import org.windtck.engine.internal.junit.WindTckEngine;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.reports.internal.FolderWriter;

/** Runs a plan on the same JUnit engine that a build runs. */
final class Launch implements Job.Listener {
  private final PrintWriter err;
  private final ProgressLine progress;
  private @Nullable Certificate certificate;
  private @Nullable RuntimeException stop;

  private Launch(PrintWriter err) {
    this.err = err;
    progress = new ProgressLine(err);
  }

  /** Runs the plan, writes the report into the folder, and returns the outcome. */
  static Certificate run(Plan plan, ClassLoader loader, Path folder, PrintWriter err) {
    checkFolder(folder);
    Launch launch = new Launch(err);
    LauncherConfig ours =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new WindTckEngine())
            .build();
    LauncherFactory.create(ours)
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(new Job(() -> plan, loader, folder, launch))
                .filters(EngineFilter.includeEngines(WindTckEngine.ID))
                .build());
    launch.progress.end();
    if (launch.stop != null) {
      throw launch.stop;
    }
    return Objects.requireNonNull(launch.certificate, "the engine ended without an outcome");
  }

  /** Writes the report of an outcome that needed no tests. */
  static void write(Certificate certificate, Path folder) {
    checkFolder(folder);
    try {
      new FolderWriter().write(certificate, folder);
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private static void checkFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.of(folder, "is a file, but --out takes a folder");
    }
  }

  @Override
  public void progress(String work, int done, int planned) {
    progress.show(work, done, planned);
  }

  @Override
  public void finished(Certificate outcome) {
    certificate = outcome;
  }

  @Override
  public void said(String line) {
    progress.end();
    err.println(Terminal.plain(line));
  }

  @Override
  public void stopped(RuntimeException cause) {
    stop = cause;
  }
}
