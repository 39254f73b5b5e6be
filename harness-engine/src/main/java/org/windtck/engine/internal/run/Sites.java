package org.windtck.engine.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.windtck.engine.internal.plan.Entry;
import org.windtck.engine.internal.plan.SiteSettings;
import org.windtck.engine.internal.site.Masts;

/** Reads mast data once for all the steady sources of a plan, and checks what spans them. */
final class Sites {
  private final Map<List<?>, Masts> read = new HashMap<>();
  private final Map<List<?>, String> resolutions = new HashMap<>();

  Masts admit(Entry entry) {
    SiteSettings site = entry.site();
    if (site.masts().isEmpty()) {
      throw entry
          .written()
          .invalid(
              "masts",
              "is needed, since the steady source '"
                  + entry.name()
                  + "' is scored against measurements; write 'masts: masts.csv' in a plan and name the plan in @TurbulenceConformance(plan = \"plan.yaml\"), or run 'windtck score --masts masts.csv'");
    }
    site.mesh()
        .cellSize()
        .ifPresent(
            size -> {
              String other = resolutions.put(List.of(site.mesh().series(), size), entry.name());
              if (other != null) {
                throw entry
                    .written()
                    .invalid(
                        "cell-size",
                        "is the same for '"
                            + other
                            + "' and '"
                            + entry.name()
                            + "'; runs that differ in more than their mesh need a 'mesh-series' each");
              }
            });
    return read.computeIfAbsent(
        List.of(site.masts(), site.selection()), key -> new Masts(site.masts(), site.selection()));
  }
}
