/** The rows and sentences of the reports. */
@NullMarked
package org.midrank.functions.report;

import org.jspecify.annotations.NullMarked;
