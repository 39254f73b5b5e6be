/** Wind files and folders of them as a recorded source. */
@NullMarked
package org.windtck.recorded.internal.files;

import org.jspecify.annotations.NullMarked;
