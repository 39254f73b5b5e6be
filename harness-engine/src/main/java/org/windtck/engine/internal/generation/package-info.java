/** Has a generator make one field or a load case, and writes it as files for a simulator. */
@NullMarked
package org.windtck.engine.internal.generation;

import org.jspecify.annotations.NullMarked;
