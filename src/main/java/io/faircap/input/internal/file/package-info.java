/** Opens a file by what it holds: text, an archive or a workbook. */
@NullMarked
package io.faircap.input.internal.file;

import org.jspecify.annotations.NullMarked;
