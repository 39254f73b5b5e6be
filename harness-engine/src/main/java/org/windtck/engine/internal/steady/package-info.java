/** Scores steady sources against met masts. */
@NullMarked
package org.windtck.engine.internal.steady;

import org.jspecify.annotations.NullMarked;
