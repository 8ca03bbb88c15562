/** Reads Excel's binary workbooks, .xls and .xlsb, with POI. */
@NullMarked
package org.midrank.files.xls;

import org.jspecify.annotations.NullMarked;
