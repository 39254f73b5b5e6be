/** Reduces records to small summaries, and pools those. */
@NullMarked
package org.windtck.engine.internal.turbulence.summary;

import org.jspecify.annotations.NullMarked;
