/** Examines sources of time series. */
@NullMarked
package org.windtck.engine.internal.turbulence;

import org.jspecify.annotations.NullMarked;
