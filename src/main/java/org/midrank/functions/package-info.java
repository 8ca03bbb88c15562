/** The catalogue: each cell function, declared once. Not public API. */
@NullMarked
package org.midrank.functions;

import org.jspecify.annotations.NullMarked;
