/** The built-in steady sources: CFD output, and the analytic inlet profile. */
@NullMarked
package org.windtck.cfd.internal;

import org.jspecify.annotations.NullMarked;
