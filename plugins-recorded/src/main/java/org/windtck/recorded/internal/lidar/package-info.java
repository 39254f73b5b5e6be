/** Scans of three lidars as a recorded source. */
@NullMarked
package org.windtck.recorded.internal.lidar;

import org.jspecify.annotations.NullMarked;
