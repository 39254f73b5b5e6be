/** Plots and tables as data. The reports module draws them. */
@NullMarked
package org.windtck.engine.internal.certificate.exhibit;

import org.jspecify.annotations.NullMarked;
