/** Which columns of a table hold wind, and which of their values can be trusted. */
@NullMarked
package org.windtck.formats.internal.channel;

import org.jspecify.annotations.NullMarked;
