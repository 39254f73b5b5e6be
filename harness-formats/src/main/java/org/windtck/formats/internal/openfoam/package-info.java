/** Output of steady CFD: OpenFOAM's probes, sampled sets and fields, and plain tables. */
@NullMarked
package org.windtck.formats.internal.openfoam;

import org.jspecify.annotations.NullMarked;
