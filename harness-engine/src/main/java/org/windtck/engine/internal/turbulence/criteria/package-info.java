/** The criteria for time series, one class to a statistic. */
@NullMarked
package org.windtck.engine.internal.turbulence.criteria;

import org.jspecify.annotations.NullMarked;
