/** Veers's (1988) spectral synthesis of wind at many points. */
@NullMarked
package org.windtck.analysis.internal.synthesis;

import org.jspecify.annotations.NullMarked;
