/**
 * Reads and writes .xlsx and .xlsm packages by streaming. Start at {@link
 * org.midrank.files.xlsx.Draft} to write. Not public API.
 */
@NullMarked
package org.midrank.files.xlsx;

import org.jspecify.annotations.NullMarked;
