/** Parameters of the functions, and the rules that turn their cells into samples. */
@NullMarked
package org.midrank.functions.input;

import org.jspecify.annotations.NullMarked;
