/**
 * What all formats share: a workbook as sheets of cells with names, the limits, and the refusals.
 * Start at {@link org.midrank.files.Workbook}. Rows and columns count from 0. One thread uses a
 * workbook at a time; workbooks share nothing. Not public API.
 */
@NullMarked
package org.midrank.files;

import org.jspecify.annotations.NullMarked;
