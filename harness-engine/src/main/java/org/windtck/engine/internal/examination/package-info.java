/** What a run asks of each kind of examination. */
@NullMarked
package org.windtck.engine.internal.examination;

import org.jspecify.annotations.NullMarked;
