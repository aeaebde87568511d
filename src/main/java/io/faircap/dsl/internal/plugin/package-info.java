/** Users' own estimators. Not API. */
@NullMarked
package io.faircap.dsl.internal.plugin;

import org.jspecify.annotations.NullMarked;
