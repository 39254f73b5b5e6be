package org.windtck.engine.internal.run;

import java.util.List;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.gust.RotorFilter;
import org.windtck.engine.internal.criteria.Criterion;
import org.windtck.engine.internal.plan.Rules;
import org.windtck.engine.internal.plan.Settings;
import org.windtck.engine.internal.plan.Standard;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.LoggedSummary;
import org.windtck.engine.internal.summary.Shape;

/** Chooses what is kept of each record. */
final class Layouts {
  private Layouts() {}

  /** Lays out the summaries that the criteria need. */
  static Layout of(Shape shape, Settings settings) {
    if (!shape.origin().hasSeries()) {
      return LoggedSummary.layout(shape);
    }
    List<Criterion> criteria =
        settings.rules().bound().stream().map(Rules.Bound::criterion).toList();
    Layout layout =
        Layout.of(
            shape,
            criteria.stream()
                .flatMapToDouble(criterion -> criterion.averagingTime().stream())
                .distinct()
                .boxed()
                .toList());
    if (criteria.stream().anyMatch(Criterion::needsAllCrossSpectra)) {
      layout = layout.withAllCrossSpectra();
    }
    if (criteria.stream().anyMatch(Criterion::needsRecordScales)) {
      layout = layout.withRecordScales();
    }
    OptionalDouble radius = settings.inflow().rotorRadius();
    if (radius.isEmpty()) {
      return layout;
    }
    // The filter depends only weakly on L_u, so one value serves all speeds.
    double scale =
        Standard.of(settings, settings.speeds().get(0), OptionalDouble.empty(), shape.hubHeight())
            .model()
            .coherenceScale();
    return layout.withRotor(
        mean ->
            new RotorFilter(radius.getAsDouble(), scale, mean > Trial.CALM ? mean : Trial.CALM)
                .averagingTime());
  }
}
