/** From handed-in files to marks. */
@NullMarked
package org.midrank.coursework.marking;

import org.jspecify.annotations.NullMarked;
