/** Order statistics of all pairs of values, without forming the pairs. */
@NullMarked
package org.midrank.exact.select;

import org.jspecify.annotations.NullMarked;
