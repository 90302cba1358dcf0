package org.sunvane.core.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;

/** A SHA-256 digest (FIPS 180-4) of texts and streams, in the order in which they are added. For one thread. */
public final class Sha256 {
    private final MessageDigest digest;

    public Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Adds the text in UTF-8. */
    public Sha256 add(String text) {
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /**
     * Adds the rest of the stream, which stays open.
     *
     * @return the number of bytes read
     */
    public long addAll(InputStream in) throws IOException {
        return in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }

    /** Ends the digest, and gives it in lower-case hexadecimal. */
    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Ends the digest, and gives it in Base64. */
    public String base64() {
        return Base64.getEncoder().encodeToString(digest.digest());
    }
}
