/** The owner of a run: plan, examinations, drift, files and baseline. */
@NullMarked
package org.windtck.engine.internal.runner;

import org.jspecify.annotations.NullMarked;
