package org.windtck.engine.internal.turbulence.sampling;

import java.util.OptionalDouble;
import org.windtck.engine.internal.turbulence.settings.ConditionTarget;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.LoggedSummary;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** Chooses what is kept of each record. */
final class SummarySpecs {
  private SummarySpecs() {}

  /** Lays out the summaries that the criteria need. */
  static SummarySpec of(RecordShape shape, TurbulenceSettings settings) {
    if (!shape.origin().hasSeries()) {
      return LoggedSummary.spec(shape);
    }
    OptionalDouble radius = settings.inflow().rotorRadius();
    if (radius.isEmpty()) {
      return SummarySpec.of(shape, needs(settings), null);
    }
    // The filter depends only weakly on L_u, so one value serves all speeds.
    double scale =
        ConditionTarget.of(
                settings, settings.speeds().get(0), OptionalDouble.empty(), shape.hubHeight())
            .model()
            .coherenceScale();
    return SummarySpec.of(
        shape, needs(settings), new SummarySpec.Rotor(radius.getAsDouble(), scale));
  }

  static SummarySpec.Needs needs(TurbulenceSettings settings) {
    return settings.rules().bound().stream()
        .map(bound -> bound.criterion().needs())
        .reduce(SummarySpec.Needs.NOTHING, SummarySpec.Needs::and);
  }
}
