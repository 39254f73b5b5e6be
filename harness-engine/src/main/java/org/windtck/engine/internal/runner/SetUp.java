package org.windtck.engine.internal.runner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** Finds the sources of a plan, and has each set up by its kind of examination. */
final class SetUp {
  /** Keys that every source has a use for. */
  private static final Set<String> COMMON =
      Set.of("id", "name", "options", "threads", "time-limit");

  private final SourceCatalog catalog;
  private final List<ExaminationKind> kinds = Plans.kinds();
  private final List<Examination> examinations = new ArrayList<>();
  private final List<PlanEntry> entries;
  private final List<String> notes = new ArrayList<>();

  SetUp(Plan plan, SourceCatalog catalog) {
    this.catalog = catalog;
    catalog.problems().forEach(problem -> notes.add("A plugin was not loaded: " + problem));
    entries = (plan.namesSources() ? plan : plan.restrictedTo(vendorsEntries())).entries();
    entries.forEach(entry -> examinations.add(examinationOf(entry)));
    List<String> problems = plan.namesSources() ? List.of() : catalog.problems();
    for (int index = 0; index < problems.size(); index++) {
      examinations.add(
          FailedSetUp.unloadable("unloadable plugin " + (index + 1), problems.get(index)));
    }
    if (examinations.isEmpty()) {
      throw new InputException(
          "no turbulence source to certify was found; write your class's full name in "
              + SourceCatalog.SERVICES_FILE
              + (catalog.plugins().isEmpty()
                  ? " (under src/main/resources)"
                  : ", or name a source in the plan (" + catalog.describe() + ")"));
    }
  }

  private List<Options> vendorsEntries() {
    catalog.ofVendors().stream()
        .filter(SourceCatalog.Plugin::needsOptions)
        .forEach(
            plugin ->
                notes.add(
                    "The source '"
                        + plugin.info().id()
                        + "' was not tested, since it needs options; name it in a plan."));
    return catalog.ofVendors().stream()
        .filter(plugin -> !plugin.needsOptions())
        .map(plugin -> plugin.info().id())
        .distinct()
        .map(id -> Options.of(Map.of("id", id)))
        .toList();
  }

  private Examination examinationOf(PlanEntry entry) {
    Optional<SourceCatalog.Plugin> plugin = catalog.find(entry.id());
    try {
      for (ExaminationKind kind : kinds) {
        Optional<Examination> admitted = kind.admit(entry, plugin);
        if (admitted.isPresent()) {
          return admitted.get();
        }
      }
    } catch (SourceFailure failure) {
      return new FailedSetUp(
          entry.name(),
          plugin.orElseThrow().info(),
          plugin.orElseThrow().kind(),
          Findings.breach(failure),
          entry.toPlain(Map.of()));
    }
    return FailedSetUp.unloadable(
        entry.name(),
        catalog
            .problemOf(entry.id())
            .orElseThrow(
                () ->
                    entry
                        .keys()
                        .invalid(
                            "id",
                            "names the unknown source '"
                                + entry.id()
                                + "'; "
                                + catalog.describe())));
  }

  List<ExaminationKind> kinds() {
    return kinds;
  }

  List<Examination> examinations() {
    return List.copyOf(examinations);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * Warns, by source, of keys without effect: its own that it does not use, and shared ones that no
   * source does.
   */
  Map<String, List<String>> warnings() {
    Map<String, List<String>> warnings = new HashMap<>();
    for (int index = 0; index < entries.size(); index++) {
      PlanEntry entry = entries.get(index);
      Examination own = examinations.get(index);
      List<String> idle =
          keysOf(entry)
              .filter(key -> !COMMON.contains(key) && !own.uses(key))
              .filter(
                  key ->
                      entry.ownKeys().contains(key)
                          || examinations.stream().noneMatch(other -> other.uses(key)))
              .map(key -> "'" + key + "'")
              .toList();
      if (!idle.isEmpty()) {
        warnings.put(
            entry.name(),
            List.of(
                "Warning: "
                    + String.join(", ", idle)
                    + (idle.size() == 1 ? " is" : " are")
                    + " for another kind of source, and had no effect."));
      }
    }
    return warnings;
  }

  private static Stream<String> keysOf(PlanEntry entry) {
    return Stream.concat(
        entry.keys().entries().keySet().stream().filter(key -> !key.equals("limits")),
        entry.keys().section("limits").entries().keySet().stream().map(key -> "limits." + key));
  }
}
