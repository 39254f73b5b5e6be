/** A sensor against a reference: records matched in time, and how they differ. */
@NullMarked
package org.windtck.analysis.internal.remote;

import org.jspecify.annotations.NullMarked;
