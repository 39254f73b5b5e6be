package org.windtck.engine.internal.examination;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.windtck.api.InputFile;
import org.windtck.api.RecordedSource;
import org.windtck.api.SourceInfo;
import org.windtck.api.TurbulenceSource;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.CallLimits;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** A plugin's instance, set up with the options of its entry in the plan. */
public class ConfiguredSource<S extends TurbulenceSource> {
  private final PlanEntry entry;
  private final SourceCatalog.Plugin plugin;
  private final CallLimits limits;
  private final S source;

  /** Makes and configures an instance of a plugin that is of the given kind. */
  public ConfiguredSource(PlanEntry entry, SourceCatalog.Plugin plugin, Class<S> kind)
      throws SourceFailure {
    this.entry = entry;
    this.plugin = plugin;
    this.limits = CallLimits.read(entry.keys());
    this.source = kind.cast(call("setting it up", () -> plugin.create(entry.options())));
  }

  /** Returns the source's entry in the plan. */
  public final PlanEntry entry() {
    return entry;
  }

  /** Returns its name there. */
  public final String name() {
    return entry.name();
  }

  /** Returns the instance. Call it only through this class's guards. */
  public final S source() {
    return source;
  }

  /** Makes one guarded call, on a thread of its own. */
  public final <T> T call(String work, Callable<T> task) throws SourceFailure {
    try (SourceCalls calls = serialCalls()) {
      return calls.call(work, task);
    }
  }

  /** Starts guarded calls that follow one another on one thread. */
  public final SourceCalls serialCalls() {
    return SourceCalls.serial(plugin.type(), limits);
  }

  /** Starts as many guarded calls at once as the source and the plan allow. */
  public final SourceCalls parallelCalls() {
    return SourceCalls.to(source, limits);
  }

  /**
   * Describes the source after its last use: what the examination knows, then what it says itself.
   */
  public final SourceReport report(
      String profile,
      List<ConditionReport> conditions,
      List<InputFile> files,
      Map<String, Long> dropped,
      List<String> notes) {
    SourceInfo info = plugin.info();
    Set<InputFile> inputs = new LinkedHashSet<>(files);
    List<String> allNotes = new ArrayList<>(notes);
    Map<String, Long> allDropped = new TreeMap<>(dropped);
    try (SourceCalls calls = serialCalls()) {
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
        name(),
        info,
        plugin.kind(),
        profile,
        List.copyOf(conditions),
        List.copyOf(inputs),
        allDropped,
        List.copyOf(allNotes));
  }
}
