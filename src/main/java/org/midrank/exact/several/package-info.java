/** Null distributions of the statistics of three or more samples. */
@NullMarked
package org.midrank.exact.several;

import org.jspecify.annotations.NullMarked;
