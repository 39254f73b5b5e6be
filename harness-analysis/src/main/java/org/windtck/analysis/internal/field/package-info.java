/** Geometry and storage of wind fields. */
@NullMarked
package org.windtck.analysis.internal.field;

import org.jspecify.annotations.NullMarked;
