/**
 * Zip archives and the XML in them, read within the limits, for the formats that are made of these.
 */
@NullMarked
package org.midrank.files.container;

import org.jspecify.annotations.NullMarked;
