package org.windtck.engine.internal.extremes;

import java.util.Optional;
import org.windtck.api.HarnessVersion;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;

/** Sets up the examination of long series. They give no turbulence, and so have no plugin. */
public final class ExtremesKind implements ExaminationKind {
  /** What plans and certificates call the examination. */
  public static final SourceInfo INFO =
      SourceInfo.of("extremes", "WindTCK", HarnessVersion.get())
          .withDescription("Years of mean speeds, for the 50-year wind");

  @Override
  public Optional<Examination> admit(PlanEntry entry, Optional<SourceCatalog.Plugin> plugin) {
    return plugin.isEmpty() && entry.id().equals(INFO.id())
        ? Optional.of(new ExtremesExamination(entry))
        : Optional.empty();
  }
}
