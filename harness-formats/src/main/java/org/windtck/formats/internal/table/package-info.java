/**
 * The one reader of delimited text: start at {@link
 * org.windtck.formats.internal.table.TableReader}.
 */
@NullMarked
package org.windtck.formats.internal.table;

import org.jspecify.annotations.NullMarked;
