/** Draws a sheet model as the XML parts of an .xlsx file. */
@NullMarked
package org.midrank.files.xlsx.draw;

import org.jspecify.annotations.NullMarked;
