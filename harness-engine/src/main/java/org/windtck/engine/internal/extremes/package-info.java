/** Extreme winds of a long series, as tests and plots. */
@NullMarked
package org.windtck.engine.internal.extremes;

import org.jspecify.annotations.NullMarked;
