/** What a run found, as plain values. Reports are made from these alone. */
@NullMarked
package org.windtck.engine.internal.result;

import org.jspecify.annotations.NullMarked;
