/** What a result sheet shows, for any host. */
@NullMarked
package org.midrank.sheet;

import org.jspecify.annotations.NullMarked;
