/** Fast records of cups and sonics as a recorded source, and what all measured sources share. */
@NullMarked
package org.windtck.recorded.internal.logger;

import org.jspecify.annotations.NullMarked;
