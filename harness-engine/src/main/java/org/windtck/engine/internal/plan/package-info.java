/** Plans and profiles: what to test, and against what. */
@NullMarked
package org.windtck.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
