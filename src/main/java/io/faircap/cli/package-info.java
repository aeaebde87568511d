/** The command line and the prompt. Its commands and flags are API; of its classes, only {@link io.faircap.cli.Main#main} is. */
@NullMarked
package io.faircap.cli;

import org.jspecify.annotations.NullMarked;
