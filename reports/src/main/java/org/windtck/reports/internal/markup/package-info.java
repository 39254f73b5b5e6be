/** Builds HTML, SVG and XML in which all text stays plain text. */
@NullMarked
package org.windtck.reports.internal.markup;

import org.jspecify.annotations.NullMarked;
