/** JMH benchmarks of the kernels, and helpers of the script that times whole commands. */
@NullMarked
package org.windtck.benchmarks.internal.speed;

import org.jspecify.annotations.NullMarked;
