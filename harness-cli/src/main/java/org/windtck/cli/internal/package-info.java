/** The windtck command, one class to a subcommand. */
@NullMarked
package org.windtck.cli.internal;

import org.jspecify.annotations.NullMarked;
