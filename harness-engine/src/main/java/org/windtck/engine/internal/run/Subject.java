package org.windtck.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.api.InputFile;
import org.windtck.api.RecordedSource;
import org.windtck.api.SourceInfo;
import org.windtck.api.TurbulenceSource;
import org.windtck.engine.internal.plan.Entry;
import org.windtck.engine.internal.plan.Settings;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.SourceReport;

/** A configured source under its entry of the plan. */
record Subject<S extends TurbulenceSource>(Entry entry, SourceCatalog.Plugin plugin, S source) {

  Settings settings() {
    return entry.settings();
  }

  private Optional<String> outside(List<ConditionReport> conditions) {
    List<String> outside =
        conditions.stream()
            .map(ConditionReport::condition)
            .flatMap(
                at ->
                    at.speed() == null || at.hubHeight() == null
                        ? Stream.empty()
                        : settings().outside(at.speed(), at.hubHeight()).stream())
            .toList();
    return outside.stream()
        .findFirst()
        .map(
            first ->
                first
                    + (outside.size() > 1
                        ? ", like " + Figures.count(outside.size() - 1L, "other condition")
                        : "")
                    + (settings().extrapolates()
                        ? ". The limits of the nearest measurements are used there."
                        : ". Figures there are shown but not judged; --extrapolate, or 'extrapolate: true' in a plan, judges them."));
  }

  /** Describes the source after its last use, with what it says of itself. */
  SourceReport report(
      List<ConditionReport> conditions, Map<String, Long> dropped, List<String> notes) {
    SourceInfo info = plugin.info();
    List<InputFile> inputs = new ArrayList<>(settings().profile().files());
    List<String> allNotes = new ArrayList<>(notes);
    settings().turbulence().note().ifPresent(allNotes::add);
    outside(conditions).ifPresent(allNotes::add);
    Map<String, Long> allDropped = new TreeMap<>(dropped);
    try (SourceCalls calls = SourceCalls.serial(plugin.type(), settings())) {
      // Options may change the identity, as they do for a source that wraps a program.
      info = calls.call("its identity", () -> Objects.requireNonNull(source.info()));
      inputs.addAll(calls.call("its list of inputs", () -> List.copyOf(source.inputs())));
      allNotes.addAll(calls.call("its notes", () -> List.copyOf(source.notes())));
      if (source instanceof RecordedSource recorded) {
        calls
            .call("its count of dropped records", () -> Map.copyOf(recorded.dropped()))
            .forEach((reason, count) -> allDropped.merge(reason, count, Long::sum));
      }
    } catch (SourceFailure failure) {
      allNotes.add("The source failed to give " + failure.getMessage() + ".");
    }
    return new SourceReport(
        entry.name(),
        info,
        plugin.kind(),
        settings().profile().id(),
        List.copyOf(conditions),
        List.copyOf(inputs),
        allDropped,
        List.copyOf(allNotes));
  }
}
