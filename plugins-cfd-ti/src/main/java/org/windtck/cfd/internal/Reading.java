package org.windtck.cfd.internal;

import java.util.Optional;
import org.windtck.api.SteadyFlow;
import org.windtck.formats.internal.openfoam.FlowPoint;

/** A model's flow at a sensor, or the reason why it has none. */
record Reading(Optional<SteadyFlow> flow, String gap) {

  static Reading of(FlowPoint point) {
    return point.isOutsideMesh()
        ? gap("its point lies outside the mesh (the solver wrote -1e+300)")
        : new Reading(Optional.of(point.flow()), "");
  }

  static Reading gap(String reason) {
    return new Reading(Optional.empty(), reason);
  }
}
