/** Turns estimates and limits into verdicts and their reasons. */
@NullMarked
package org.windtck.engine.internal.verdict;

import org.jspecify.annotations.NullMarked;
