package org.windtck.engine.internal.turbulence.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.SyntheticSource;
import org.windtck.api.TurbulenceSource;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.examination.ConfiguredSource;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;

/** A source of time series, with the settings that it is tested under. */
public final class SeriesSource<S extends TurbulenceSource> extends ConfiguredSource<S> {
  private final TurbulenceSettings settings;

  /** Sets up a plugin that is of the given kind. */
  public SeriesSource(PlanEntry entry, SourceCatalog.Plugin plugin, Class<S> kind)
      throws SourceFailure {
    super(entry, plugin, kind);
    TurbulenceSettings read = TurbulenceSettings.read(entry.keys());
    this.settings = plugin.is(SyntheticSource.class) ? read.forModelledWind() : read;
  }

  /** Returns how it is tested. */
  public TurbulenceSettings settings() {
    return settings;
  }

  /** Describes the source after its last use, as held to a profile's settings. */
  public SourceReport report(
      TurbulenceSettings heldTo,
      List<ConditionReport> conditions,
      Map<String, Long> dropped,
      List<String> notes) {
    return report(heldTo, heldTo.profile().id(), conditions, dropped, notes);
  }

  /** Describes it with the names of the profiles that its files have chosen. */
  public SourceReport report(
      TurbulenceSettings heldTo,
      String profiles,
      List<ConditionReport> conditions,
      Map<String, Long> dropped,
      List<String> notes) {
    List<String> all = new ArrayList<>(notes);
    heldTo
        .turbulence()
        .note()
        .ifPresent(
            note ->
                all.add(
                    TurbulenceLevel.isOrdered(entry().keys())
                        ? "Warning: the ordered turbulence is set aside. " + note
                        : note));
    outside(heldTo, conditions).ifPresent(all::add);
    return report(profiles, conditions, heldTo.profile().files(), dropped, all);
  }

  private static Optional<String> outside(
      TurbulenceSettings settings, List<ConditionReport> conditions) {
    List<String> outside =
        conditions.stream()
            .map(ConditionReport::condition)
            .flatMap(
                at ->
                    at.speed() == null || at.hubHeight() == null
                        ? Stream.empty()
                        : settings.outside(at.speed(), at.hubHeight()).stream())
            .toList();
    return outside.stream()
        .findFirst()
        .map(
            first ->
                first
                    + (outside.size() > 1
                        ? ", like " + NumberText.count(outside.size() - 1L, "other condition")
                        : "")
                    + (settings.extrapolates()
                        ? ". The limits of the nearest measurements are used there."
                        : ". Figures there are shown but not judged; --extrapolate, or 'extrapolate: true' in a plan, judges them."));
  }
}
