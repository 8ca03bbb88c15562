/** An assignment's settings, its class, and the draw of each student's data. */
@NullMarked
package org.midrank.coursework.assignment;

import org.jspecify.annotations.NullMarked;
