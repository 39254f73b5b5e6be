/** Writing files whole or not at all, and hashing them. */
@NullMarked
package org.windtck.formats.internal.io;

import org.jspecify.annotations.NullMarked;
