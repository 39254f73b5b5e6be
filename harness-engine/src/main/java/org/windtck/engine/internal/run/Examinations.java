package org.windtck.engine.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.api.SteadySource;
import org.windtck.api.SyntheticSource;
import org.windtck.api.TurbulenceSource;
import org.windtck.engine.internal.plan.Entry;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.site.Masts;

/** Sets up the examination of each source of a plan. */
final class Examinations {
  private Examinations() {}

  static List<Examination> of(Plan plan, SourceCatalog catalog) {
    Sites sites = new Sites();
    if (plan.namesSources()) {
      return plan.entries().stream().map(entry -> of(entry, catalog, sites)).toList();
    }
    List<String> ids = catalog.vendorIds();
    List<Examination> found = new ArrayList<>();
    plan.restrictedTo(ids.stream().distinct().map(id -> Options.of(Map.of("id", id))).toList())
        .entries()
        .forEach(entry -> found.add(of(entry, catalog, sites)));
    List<String> problems = catalog.problems();
    for (int index = 0; index < problems.size(); index++) {
      found.add(
          BrokenExamination.unloadable("unloadable plugin " + (index + 1), problems.get(index)));
    }
    if (found.isEmpty()) {
      throw new InputException(
          "no turbulence source to certify was found; write your class's full name in "
              + SourceCatalog.SERVICES_FILE
              + (catalog.plugins().isEmpty()
                  ? " (under src/main/resources)"
                  : ", or name a source in the plan (" + catalog.describe() + ")"));
    }
    return found;
  }

  private static Examination of(Entry entry, SourceCatalog catalog, Sites sites) {
    Optional<SourceCatalog.Plugin> found = catalog.find(entry.id());
    if (found.isEmpty() && entry.id().equals(ExtremesExamination.INFO.id())) {
      return new ExtremesExamination(entry);
    }
    if (found.isEmpty()) {
      Optional<String> problem = catalog.problemOf(entry.id());
      if (problem.isEmpty()) {
        throw entry
            .written()
            .invalid("id", "names the unknown source '" + entry.id() + "'; " + catalog.describe());
      }
      return BrokenExamination.unloadable(entry.name(), problem.get());
    }
    SourceCatalog.Plugin plugin = found.get();
    // Read here, so that a fault in the masts is not laid at the door of the source.
    Masts masts = plugin.kind().equals("steady") ? sites.admit(entry) : null;
    try (SourceCalls calls = SourceCalls.serial(plugin.type(), entry.settings())) {
      return calls.call(
          "setting it up", () -> of(entry, plugin, plugin.create(entry.options()), masts));
    } catch (SourceFailure failure) {
      return new BrokenExamination(
          entry.name(), plugin.info(), plugin.kind(), failure.finding(), entry.toPlain(Map.of()));
    }
  }

  private static Examination of(
      Entry entry, SourceCatalog.Plugin plugin, TurbulenceSource source, @Nullable Masts masts)
      throws IOException {
    if (source instanceof SyntheticSource synthetic) {
      return new SyntheticExamination(new Subject<>(entry, plugin, synthetic));
    }
    if (source instanceof RecordedSource recorded) {
      return new RecordedExamination(new Subject<>(entry, plugin, recorded));
    }
    return new SteadyExamination(
        new Subject<>(entry, plugin, (SteadySource) source), Objects.requireNonNull(masts));
  }
}
