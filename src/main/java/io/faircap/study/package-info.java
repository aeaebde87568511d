/** A study from Java: the words of the language, from a file to a report, without Groovy. */
@NullMarked
package io.faircap.study;

import org.jspecify.annotations.NullMarked;
