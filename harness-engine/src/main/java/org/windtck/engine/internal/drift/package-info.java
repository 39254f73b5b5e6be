/** Compares two certificates. */
@NullMarked
package org.windtck.engine.internal.drift;

import org.jspecify.annotations.NullMarked;
