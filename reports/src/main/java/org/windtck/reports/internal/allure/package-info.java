/** Turns a certificate into Allure results and a single-file Allure report. */
@NullMarked
package org.windtck.reports.internal.allure;

import org.jspecify.annotations.NullMarked;
