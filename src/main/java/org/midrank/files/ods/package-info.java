/** Reads OpenDocument spreadsheets, packed (.ods) and flat (.fods), by streaming. */
@NullMarked
package org.midrank.files.ods;

import org.jspecify.annotations.NullMarked;
