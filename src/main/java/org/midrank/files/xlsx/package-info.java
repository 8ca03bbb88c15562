/**
 * Reads and writes .xlsx and .xlsm packages by streaming. Start at {@link
 * org.midrank.batch.xlsx.Workbook} to read and at {@link org.midrank.batch.xlsx.Draft} to write.
 * Rows and columns count from 0. One thread uses a workbook at a time; workbooks share nothing. Not
 * public API.
 */
@NullMarked
package org.midrank.files.xlsx;

import org.jspecify.annotations.NullMarked;
