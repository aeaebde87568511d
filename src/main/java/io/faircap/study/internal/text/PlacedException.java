package io.faircap.study.internal.text;

import io.faircap.FaircapException;
import org.jspecify.annotations.Nullable;

/** A fault in the text of a file, found before any of it runs. */
public final class PlacedException extends FaircapException {
    private static final long serialVersionUID = 1L;

    private final transient Place place;

    public PlacedException(Place place, String message) {
        this(place, message, null);
    }

    public PlacedException(Place place, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.place = place;
    }

    public Place place() {
        return place;
    }
}
