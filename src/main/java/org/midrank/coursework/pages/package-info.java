/** What hand-outs, keys, grades and feedback look like, and how the first two are read back. */
@NullMarked
package org.midrank.coursework.pages;

import org.jspecify.annotations.NullMarked;
