/**
 * Wind from three scanning lidars, after Nafisifard et al. (2023). Axes are x east, y north and z
 * up.
 */
@NullMarked
package org.windtck.analysis.internal.lidar;

import org.jspecify.annotations.NullMarked;
