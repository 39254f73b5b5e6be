/** Plan files, their layers, and the syntax of limits. Each examination reads its own keys. */
@NullMarked
package org.windtck.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
