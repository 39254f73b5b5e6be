/** Textbook spectra and coherences, for comparison in plots. */
@NullMarked
package org.windtck.analysis.internal.literature;

import org.jspecify.annotations.NullMarked;
