package io.faircap;

import org.jspecify.annotations.Nullable;

/** Input that faircap refuses. The message is written for the analyst: what is wrong, and what to do instead. */
public class FaircapException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FaircapException(String message) {
        super(message);
    }

    public FaircapException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
