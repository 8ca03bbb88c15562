/**
 * The source of the coursework templates. The build runs {@link
 * org.midrank.coursework.templates.Templates}; the jars leave this package out.
 */
@NullMarked
package org.midrank.coursework.templates;

import org.jspecify.annotations.NullMarked;
