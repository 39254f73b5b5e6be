/** A condition's records beside its model, and the estimators that criteria and diagnoses share. */
@NullMarked
package org.windtck.engine.internal.turbulence.evidence;

import org.jspecify.annotations.NullMarked;
