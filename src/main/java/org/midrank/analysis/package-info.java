/** The only place where a request becomes samples, and is checked. */
@NullMarked
package org.midrank.analysis;

import org.jspecify.annotations.NullMarked;
