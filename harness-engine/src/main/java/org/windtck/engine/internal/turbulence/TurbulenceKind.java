package org.windtck.engine.internal.turbulence;

import java.util.Optional;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.api.SyntheticSource;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.CriterionRules;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;

/** Sets up the examinations of generators and of recorded wind. */
public final class TurbulenceKind implements ExaminationKind {
  @Override
  public void readKeys(Options keys) {
    TurbulenceSettings.read(keys);
    ProfilingExamination.asksForMann(keys);
  }

  @Override
  public Optional<Examination> admit(PlanEntry entry, Optional<SourceCatalog.Plugin> plugin)
      throws SourceFailure {
    if (plugin.isPresent() && plugin.get().is(SyntheticSource.class)) {
      return Optional.of(
          new SyntheticExamination(new SeriesSource<>(entry, plugin.get(), SyntheticSource.class)));
    }
    if (plugin.isPresent() && plugin.get().is(RecordedSource.class)) {
      return Optional.of(
          new RecordedExamination(new SeriesSource<>(entry, plugin.get(), RecordedSource.class)));
    }
    return Optional.empty();
  }

  static boolean usesForSeries(String key) {
    return TurbulenceSettings.KEYS.contains(key)
        || (key.startsWith("limits.") && CriterionRules.isKnown(key.substring("limits.".length())));
  }
}
