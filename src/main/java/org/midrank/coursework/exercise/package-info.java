/**
 * The tests that can be assigned: how their data are made, their questions, and the usual mistakes.
 */
@NullMarked
package org.midrank.coursework.exercise;

import org.jspecify.annotations.NullMarked;
