/** What every part of faircap shares: its one exception, and how long runs are carried out. */
@NullMarked
package io.faircap;

import org.jspecify.annotations.NullMarked;
