/** A sheet as it is to look, which each host only draws. Rows and columns count from 0. */
@NullMarked
package org.midrank.sheet.model;

import org.jspecify.annotations.NullMarked;
