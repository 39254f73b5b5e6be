/** Draws or reads records, and gathers them by condition. */
@NullMarked
package org.windtck.engine.internal.turbulence.sampling;

import org.jspecify.annotations.NullMarked;
