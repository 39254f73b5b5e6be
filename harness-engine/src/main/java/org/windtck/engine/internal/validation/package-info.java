/** A remote sensor against a reference, as tests and plots. */
@NullMarked
package org.windtck.engine.internal.validation;

import org.jspecify.annotations.NullMarked;
