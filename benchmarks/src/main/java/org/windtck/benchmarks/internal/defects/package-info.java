/** Generators with the mistakes that real ones have. */
@NullMarked
package org.windtck.benchmarks.internal.defects;

import org.jspecify.annotations.NullMarked;
