package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.drift.Baseline;
import org.windtck.engine.internal.drift.Change;
import org.windtck.engine.internal.drift.DriftSearch;
import org.windtck.engine.internal.drift.Snapshot;
import org.windtck.engine.internal.plan.BaselineSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck compare}. */
@Command(
    name = "compare",
    header = "Look for drift between two certificates.",
    footer =
        "%nExit status: 0 no regression, 1 drift or a result that vanished or now fails, 2 bad input.")
final class CompareCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The earlier certificate.json, or its folder.")
  private Path old = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
  private Path now = Path.of("");

  @Option(
      names = "--drift-threshold",
      paramLabel = "P%",
      description = "The least change that counts as drift. Default: 2%%.")
  private @Nullable String threshold;

  @Mixin private AllFlag all = new AllFlag();

  @Override
  public Integer call() {
    double least =
        BaselineSettings.threshold(
            new Flags()
                .put(BaselineSettings.THRESHOLD, "--drift-threshold", threshold)
                .toOptions());
    Snapshot earlier = Snapshot.read(old);
    Snapshot later = Snapshot.read(now);
    List<Change> changes = DriftSearch.compare(earlier, later, least);
    Screen screen = all.screen();
    List<Change> shown =
        changes.stream()
            .filter(change -> screen.showsAll() || change.kind() != Change.Kind.NONE)
            .toList();
    if (!shown.isEmpty()) {
      screen.table(Screen.Need.USEFUL, Baseline.table("Old beside new", shown, least));
    }
    later.inputsChangedSince(earlier).ifPresent(screen::say);
    boolean regressed = changes.stream().anyMatch(change -> change.kind().isRegression());
    screen.say((regressed ? "Regression: " : "No drift: ") + Baseline.summary(changes, least));
    if (regressed) {
      screen.say(
          "Next: Find what has changed; if that is meant, keep the new certificate as the baseline.");
    }
    screen.print(out());
    return regressed ? ExitStatus.FAIL : ExitStatus.PASS;
  }
}
