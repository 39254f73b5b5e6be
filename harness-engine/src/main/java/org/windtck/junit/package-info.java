/** WindTCK in a vendor's tests: start at {@link org.windtck.junit.TurbulenceConformance}. */
@NullMarked
package org.windtck.junit;

import org.jspecify.annotations.NullMarked;
