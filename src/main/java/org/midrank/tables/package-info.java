/**
 * Finds tables as people keep them, in any host's sheet: headings, kinds of column, and the rows
 * that are not data. Start at {@link org.midrank.report.table.Tables}.
 */
@NullMarked
package org.midrank.tables;

import org.jspecify.annotations.NullMarked;
