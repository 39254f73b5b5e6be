/** Cleaning of measured series, and the sampling errors of what is estimated from them. */
@NullMarked
package org.windtck.analysis.internal.measured;

import org.jspecify.annotations.NullMarked;
