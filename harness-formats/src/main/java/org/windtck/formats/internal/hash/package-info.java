/** Hashing of files and keys. */
@NullMarked
package org.windtck.formats.internal.hash;

import org.jspecify.annotations.NullMarked;
