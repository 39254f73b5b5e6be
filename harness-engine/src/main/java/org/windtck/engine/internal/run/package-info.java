/** Runs a plan: finds the sources, draws their records and judges them. */
@NullMarked
package org.windtck.engine.internal.run;

import org.jspecify.annotations.NullMarked;
