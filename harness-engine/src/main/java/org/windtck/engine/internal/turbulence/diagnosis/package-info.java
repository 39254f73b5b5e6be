/** Finds the cause of a failure in the records. */
@NullMarked
package org.windtck.engine.internal.turbulence.diagnosis;

import org.jspecify.annotations.NullMarked;
