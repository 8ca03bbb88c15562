/** Null distributions of the signed-rank and rank-sum statistics. */
@NullMarked
package org.midrank.exact.ranks;

import org.jspecify.annotations.NullMarked;
