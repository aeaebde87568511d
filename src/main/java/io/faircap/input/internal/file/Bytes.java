package io.faircap.input.internal.file;

import java.io.IOException;
import java.io.InputStream;

/** A file's content, unpacked, from its start each time. */
interface Bytes {
    InputStream open() throws IOException;
}
