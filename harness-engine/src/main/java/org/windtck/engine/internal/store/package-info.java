/** Summaries kept on disk, so that a stopped run resumes. */
@NullMarked
package org.windtck.engine.internal.store;

import org.jspecify.annotations.NullMarked;
