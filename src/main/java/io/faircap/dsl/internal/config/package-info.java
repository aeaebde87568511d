/** Settings, and the YAML files that they and the models of simulations come from. Not API. */
@NullMarked
package io.faircap.dsl.internal.config;

import org.jspecify.annotations.NullMarked;
