/** What an estimator in Groovy is given, and what it returns. Not API. */
@NullMarked
package io.faircap.dsl.internal.plugin;

import org.jspecify.annotations.NullMarked;
