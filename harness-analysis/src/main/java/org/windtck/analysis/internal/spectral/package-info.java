/** Spectra and coherence, and the fits to them. */
@NullMarked
package org.windtck.analysis.internal.spectral;

import org.jspecify.annotations.NullMarked;
