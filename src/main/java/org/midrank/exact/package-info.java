/**
 * Null distributions and selection: the tuned code. Not public API. docs/exact.md has the method,
 * and a glossary of the terms used here (urn, coin, tilt, panel, sweep and others).
 */
@NullMarked
package org.midrank.exact;

import org.jspecify.annotations.NullMarked;
