/** The plots on the criteria's pages. */
@NullMarked
package org.windtck.engine.internal.turbulence.plots;

import org.jspecify.annotations.NullMarked;
