/** Compares a run with an earlier certificate. */
@NullMarked
package org.windtck.engine.internal.regression;

import org.jspecify.annotations.NullMarked;
