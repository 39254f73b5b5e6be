/** The criteria for time series, one class to a statistic. */
@NullMarked
package org.windtck.engine.internal.criteria;

import org.jspecify.annotations.NullMarked;
