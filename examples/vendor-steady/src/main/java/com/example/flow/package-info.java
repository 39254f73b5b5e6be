/** A vendor's steady flow model. */
@NullMarked
package com.example.flow;

import org.jspecify.annotations.NullMarked;
