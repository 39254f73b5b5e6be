/** Met mast data: ten-minute records, and tables per mast and direction. */
@NullMarked
package org.windtck.formats.internal.mast;

import org.jspecify.annotations.NullMarked;
