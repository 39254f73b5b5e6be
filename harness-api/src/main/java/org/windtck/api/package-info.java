/** The service provider interface: start at {@link org.windtck.api.TurbulenceSource}. */
@NullMarked
package org.windtck.api;

import org.jspecify.annotations.NullMarked;
