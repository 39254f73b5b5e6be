/** Profiles, and the keys of a plan that concern time series. */
@NullMarked
package org.windtck.engine.internal.turbulence.settings;

import org.jspecify.annotations.NullMarked;
