/** Wind fields on a regular grid, read and written: one format to a class. */
@NullMarked
package org.windtck.formats.internal.wind;

import org.jspecify.annotations.NullMarked;
