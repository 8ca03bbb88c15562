/** Workbooks and addresses in any host, and what a cell means: number, label or missing. */
@NullMarked
package org.midrank.cells;

import org.jspecify.annotations.NullMarked;
