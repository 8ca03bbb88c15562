/** Layouts of data, each one step from columns to columns, for formulas and the planner alike. */
@NullMarked
package org.midrank.functions.layout;

import org.jspecify.annotations.NullMarked;
