package io.faircap.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest behind the provenance and the report's script policy. */
public final class Hashes {
    private Hashes() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
