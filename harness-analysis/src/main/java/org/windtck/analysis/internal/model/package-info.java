/** Reference models of turbulence. */
@NullMarked
package org.windtck.analysis.internal.model;

import org.jspecify.annotations.NullMarked;
