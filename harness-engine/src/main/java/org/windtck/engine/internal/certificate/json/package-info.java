/** The stored form of a certificate, in both directions. */
@NullMarked
package org.windtck.engine.internal.certificate.json;

import org.jspecify.annotations.NullMarked;
