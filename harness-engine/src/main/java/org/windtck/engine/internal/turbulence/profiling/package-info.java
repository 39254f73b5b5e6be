/** Profiles made from a site's own records, and their plots. */
@NullMarked
package org.windtck.engine.internal.turbulence.profiling;

import org.jspecify.annotations.NullMarked;
