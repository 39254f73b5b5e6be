/** Judges the speeds of a load case as one set, and each of its files. */
@NullMarked
package org.windtck.engine.internal.turbulence.loadcase;

import org.jspecify.annotations.NullMarked;
