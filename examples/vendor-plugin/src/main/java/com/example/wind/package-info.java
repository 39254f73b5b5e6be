/** A vendor's wind generator, as a WindTCK plugin. */
@NullMarked
package com.example.wind;

import org.jspecify.annotations.NullMarked;
