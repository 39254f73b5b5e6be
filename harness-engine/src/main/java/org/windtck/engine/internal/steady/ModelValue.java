package org.windtck.engine.internal.steady;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.api.SteadyFlow;

/**
 * What a model says of one observation.
 *
 * @param flow null where there is nothing to score
 * @param gap why there is not; otherwise empty
 */
public record ModelValue(Observation asked, @Nullable SteadyFlow flow, String gap) {
  /** Only a code such as 1e300, or a run that has diverged, gives more. */
  private static final double MOST_INTENSITY = 1e6;

  /** Takes a model's flow, unless it has no intensity that could be scored. */
  public static ModelValue of(Observation asked, SteadyFlow flow) {
    return Conversion.objection(flow)
        .or(
            () ->
                Conversion.HORIZONTAL.intensity(flow) > MOST_INTENSITY
                    ? Optional.of("its turbulence is far beyond any real flow's")
                    : Optional.empty())
        .map(reason -> none(asked, reason))
        .orElseGet(() -> new ModelValue(asked, flow, ""));
  }

  /** Records why a model has no value. */
  public static ModelValue none(Observation asked, String reason) {
    return new ModelValue(asked, null, reason);
  }

  Comparison compare(Conversion conversion) {
    return new Comparison(
        asked.sensor().name(),
        asked.direction(),
        asked.share(),
        asked.intensity(),
        conversion.intensity(Objects.requireNonNull(flow)));
  }
}
