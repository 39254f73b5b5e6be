/** Gust factors and their extremes, after Frandsen, Jørgensen and Sørensen (2007). */
@NullMarked
package org.windtck.analysis.internal.gust;

import org.jspecify.annotations.NullMarked;
