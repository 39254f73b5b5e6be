/** Sampling errors and intervals. */
@NullMarked
package org.windtck.analysis.internal.stats;

import org.jspecify.annotations.NullMarked;
