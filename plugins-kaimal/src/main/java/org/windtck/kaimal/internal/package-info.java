/** The reference Kaimal generator. */
@NullMarked
package org.windtck.kaimal.internal;

import org.jspecify.annotations.NullMarked;
