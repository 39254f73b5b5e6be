/** A program in any language as a synthetic source. */
@NullMarked
package org.windtck.recorded.internal.command;

import org.jspecify.annotations.NullMarked;
