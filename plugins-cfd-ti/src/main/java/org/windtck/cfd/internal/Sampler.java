package org.windtck.cfd.internal;

import org.windtck.api.Sensor;

/** The results of one inflow direction. */
@FunctionalInterface
interface Sampler {
  SampledFlow at(Sensor sensor);
}
