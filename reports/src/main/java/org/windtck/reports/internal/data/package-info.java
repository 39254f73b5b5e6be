/** The outputs that programs read: certificate.json, results.csv and JUnit XML. */
@NullMarked
package org.windtck.reports.internal.data;

import org.jspecify.annotations.NullMarked;
