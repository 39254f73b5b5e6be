/** The content of the report's pages, as HTML. */
@NullMarked
package org.windtck.reports.internal.page;

import org.jspecify.annotations.NullMarked;
