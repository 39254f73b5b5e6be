/** Stores a run's outcome in a folder. */
@NullMarked
package org.windtck.reports.internal;

import org.jspecify.annotations.NullMarked;
