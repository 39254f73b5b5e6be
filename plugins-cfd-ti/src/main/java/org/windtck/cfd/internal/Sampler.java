package org.windtck.cfd.internal;

import java.util.List;
import org.windtck.api.Sensor;

/** The results of one inflow direction. */
@FunctionalInterface
interface Sampler {
  SampledFlow at(Sensor sensor);

  /** Returns what gives a map. */
  default List<FlowArea> areas() {
    return List.of();
  }

  default String whyNoArea() {
    return "a table gives values only at its rows; a map needs OpenFOAM's fields or a sampled surface";
  }
}
