/**
 * Computes formulas with POI's parser and functions. Start at {@link
 * org.midrank.formula.Calculator}. Not public API.
 */
@NullMarked
package org.midrank.formula;

import org.jspecify.annotations.NullMarked;
