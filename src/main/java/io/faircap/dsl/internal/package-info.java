/** The study language: its words, their arguments and what they do. Not API: the language is, these classes are not. */
@NullMarked
package io.faircap.dsl.internal;

import org.jspecify.annotations.NullMarked;
