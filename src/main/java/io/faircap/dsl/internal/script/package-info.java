/** Compiles studies as Groovy, and turns whatever goes wrong in them into plain messages. Not API. */
@NullMarked
package io.faircap.dsl.internal.script;

import org.jspecify.annotations.NullMarked;
