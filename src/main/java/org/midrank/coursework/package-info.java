/** The work of {@code midrank assign} and {@code midrank mark}. */
@NullMarked
package org.midrank.coursework;

import org.jspecify.annotations.NullMarked;
