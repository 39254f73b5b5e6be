/**
 * Draws exhibits as SVG. Chart libraries such as XChart measure text with AWT, which fails on a
 * server without fonts; here the browser sets the text.
 */
@NullMarked
package org.windtck.reports.internal.plot;

import org.jspecify.annotations.NullMarked;
