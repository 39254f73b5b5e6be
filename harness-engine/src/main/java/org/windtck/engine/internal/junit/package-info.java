/** The JUnit Platform engine. It holds no statistics. */
@NullMarked
package org.windtck.engine.internal.junit;

import org.jspecify.annotations.NullMarked;
