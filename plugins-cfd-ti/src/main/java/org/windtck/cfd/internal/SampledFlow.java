package org.windtck.cfd.internal;

import java.util.Optional;
import org.windtck.api.SteadyFlow;
import org.windtck.formats.internal.openfoam.FlowPoint;

/** A model's flow at a sensor, or the reason why it has none. */
record SampledFlow(Optional<SteadyFlow> flow, String gap) {

  static SampledFlow of(FlowPoint point) {
    return point.isOutsideMesh()
        ? gap("its point lies outside the mesh (the solver wrote -1e+300)")
        : new SampledFlow(Optional.of(point.flow()), "");
  }

  static SampledFlow gap(String reason) {
    return new SampledFlow(Optional.empty(), reason);
  }
}
