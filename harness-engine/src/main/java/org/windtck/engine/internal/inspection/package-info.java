/** What one file shows at a glance: its plots, and what it looks like. Nothing here is judged. */
@NullMarked
package org.windtck.engine.internal.inspection;

import org.jspecify.annotations.NullMarked;
