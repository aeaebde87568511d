/** Settings and model files. Not API. */
@NullMarked
package io.faircap.study.internal.config;

import org.jspecify.annotations.NullMarked;
