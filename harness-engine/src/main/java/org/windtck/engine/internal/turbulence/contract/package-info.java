/** Whether records are sound as data. */
@NullMarked
package org.windtck.engine.internal.turbulence.contract;

import org.jspecify.annotations.NullMarked;
