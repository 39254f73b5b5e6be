/** A remote sensor and its reference, each read by the source for its kind of table. */
@NullMarked
package org.windtck.recorded.internal.validation;

import org.jspecify.annotations.NullMarked;
