package org.windtck.analysis.internal.extremes;

import java.time.LocalDateTime;

/**
 * A peak of the wind speed.
 *
 * @param time on the series' own clock
 * @param speed m/s
 */
public record Storm(LocalDateTime time, double speed) {}
