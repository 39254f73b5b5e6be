/** Readers of measured wind: fast records of cups and sonics, lidar scans, and long series. */
@NullMarked
package org.windtck.formats.internal.logger;

import org.jspecify.annotations.NullMarked;
