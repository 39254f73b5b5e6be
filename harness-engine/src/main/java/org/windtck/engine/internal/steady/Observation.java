package org.windtck.engine.internal.steady;

import org.windtck.api.Sensor;

/**
 * The intensity measured at one mast for one direction.
 *
 * @param share of all measurements, where each mast counts alike and its directions by their counts
 * @param firm false where it comes from too few ten-minute records to fit the decay
 * @param turning degrees clockwise from the inflow's direction to the mast's; NaN if not measured
 */
public record Observation(
    Sensor sensor,
    double direction,
    double share,
    double intensity,
    boolean firm,
    double turning) {}
