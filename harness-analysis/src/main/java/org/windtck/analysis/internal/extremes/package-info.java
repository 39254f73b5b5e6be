/**
 * Extreme winds and their uncertainty, after Mann, Kristensen and Jensen, "Uncertainties of extreme
 * winds, spectra, and coherences".
 */
@NullMarked
package org.windtck.analysis.internal.extremes;

import org.jspecify.annotations.NullMarked;
