/** Decoding of text files, the one place where bytes become characters. */
@NullMarked
package org.windtck.formats.internal.text;

import org.jspecify.annotations.NullMarked;
