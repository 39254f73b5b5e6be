/** Scores steady sources against met masts. */
@NullMarked
package org.windtck.engine.internal.site;

import org.jspecify.annotations.NullMarked;
