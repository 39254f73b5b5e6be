/** The reference Mann generator: start at {@link MannSource}. */
@NullMarked
package org.windtck.mann.internal;

import org.jspecify.annotations.NullMarked;
