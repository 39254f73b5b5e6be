/** The spectral tensor of Mann (1994) and what follows from it: start at {@link MannModel}. */
@NullMarked
package org.windtck.analysis.internal.mann;

import org.jspecify.annotations.NullMarked;
