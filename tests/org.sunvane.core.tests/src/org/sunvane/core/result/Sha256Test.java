package org.sunvane.core.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class Sha256Test {
    /** Published: the one-block example of FIPS 180-2, appendix B.1. */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @Test
    void digestsTextsAndStreamsAsOneMessage() throws IOException {
        Sha256 digest = new Sha256().add("a");
        assertEquals(2, digest.addAll(new ByteArrayInputStream(new byte[] {'b', 'c'})));
        assertEquals(ABC, digest.hex());
    }

    @Test
    void writesTheSameBytesInBase64() {
        byte[] bytes = Base64.getDecoder().decode(new Sha256().add("abc").base64());
        assertEquals(ABC, HexFormat.of().formatHex(bytes));
    }
}
