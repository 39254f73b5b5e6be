/** Counts the cycles of a load. */
@NullMarked
package org.windtck.analysis.internal.fatigue;

import org.jspecify.annotations.NullMarked;
