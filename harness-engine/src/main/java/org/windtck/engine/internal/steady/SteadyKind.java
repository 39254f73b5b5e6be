package org.windtck.engine.internal.steady;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.api.SteadySource;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.ConfiguredSource;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** Sets up the scoring of steady sources, reads their masts once, and ranks them. */
public final class SteadyKind implements ExaminationKind {
  private final Map<List<?>, Masts> read = new HashMap<>();
  private final Map<List<?>, String> resolutions = new HashMap<>();
  private final Map<ScoredFlowModel, SiteMaps> scored = new LinkedHashMap<>();

  @Override
  public void readKeys(Options keys) {
    SiteSettings.read(keys);
  }

  @Override
  public Optional<Examination> admit(PlanEntry entry, Optional<SourceCatalog.Plugin> plugin)
      throws SourceFailure {
    if (plugin.isEmpty() || !plugin.get().is(SteadySource.class)) {
      return Optional.empty();
    }
    SiteSettings site = SiteSettings.read(entry.keys());
    check(entry, site);
    // Read first, so that a fault in the masts is not laid at the door of the source.
    Masts masts =
        read.computeIfAbsent(
            List.of(site.masts(), site.selection()),
            key -> new Masts(site.masts(), site.selection()));
    return Optional.of(
        new SteadyExamination(
            new ConfiguredSource<>(entry, plugin.get(), SteadySource.class),
            site,
            masts,
            scored::put));
  }

  private void check(PlanEntry entry, SiteSettings site) {
    if (site.masts().isEmpty()) {
      throw entry
          .keys()
          .invalid(
              "masts",
              "is needed, since the steady source '"
                  + entry.name()
                  + "' is scored against measurements; write 'masts: masts.csv' in a plan and name the plan in @TurbulenceConformance(plan = \"plan.yaml\"), or run 'windtck score --masts masts.csv'");
    }
    OptionalDouble size = site.mesh().cellSize();
    String other =
        size.isEmpty() ? null : resolutions.put(List.of(site.mesh().series(), size), entry.name());
    if (other != null) {
      throw entry
          .keys()
          .invalid(
              "cell-size",
              "is the same for '"
                  + other
                  + "' and '"
                  + entry.name()
                  + "'; runs that differ in more than their mesh need a 'mesh-series' each");
    }
  }

  @Override
  public List<Exhibit> overview() {
    return Overview.of(scored);
  }
}
