/** What the tests of several modules share. */
@NullMarked
package org.windtck.testing.internal;

import org.jspecify.annotations.NullMarked;
