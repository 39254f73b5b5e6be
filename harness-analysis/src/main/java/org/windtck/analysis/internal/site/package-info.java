/**
 * Steady flow models against met masts, after Casella et al., "Dynamic flow analysis using an
 * OpenFOAM based CFD tool".
 */
@NullMarked
package org.windtck.analysis.internal.site;

import org.jspecify.annotations.NullMarked;
