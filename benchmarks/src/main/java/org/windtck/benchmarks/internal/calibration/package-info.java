/** Measures how often the verdicts are wrong. */
@NullMarked
package org.windtck.benchmarks.internal.calibration;

import org.jspecify.annotations.NullMarked;
