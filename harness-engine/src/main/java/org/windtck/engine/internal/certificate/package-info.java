/** What a run found, as plain values. Reports are made from these alone. */
@NullMarked
package org.windtck.engine.internal.certificate;

import org.jspecify.annotations.NullMarked;
