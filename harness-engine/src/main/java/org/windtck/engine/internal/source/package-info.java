/** Loads plugins, and guards every call to one. */
@NullMarked
package org.windtck.engine.internal.source;

import org.jspecify.annotations.NullMarked;
