/** Text files of separated values, in the dialects that offices have. */
@NullMarked
package org.midrank.files.csv;

import org.jspecify.annotations.NullMarked;
