package org.windtck.engine.internal.validation;

import java.util.Optional;
import org.windtck.analysis.internal.remote.PairedSource;
import org.windtck.api.Options;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** Sets up the examination of a sensor against its reference. */
public final class ValidationKind implements ExaminationKind {
  @Override
  public void readKeys(Options keys) {
    SensorLimits.read(keys.section("limits"), SensorUse.SITE_SUITABILITY);
  }

  @Override
  public Optional<Examination> admit(PlanEntry entry, Optional<SourceCatalog.Plugin> plugin)
      throws SourceFailure {
    return plugin.isPresent() && plugin.get().is(PairedSource.class)
        ? Optional.of(new ValidationExamination(entry, plugin.get()))
        : Optional.empty();
  }
}
