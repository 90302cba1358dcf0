package org.sunvane.data.text;

/** A file's content as characters: decoded text, or a workbook's sheet with tabs between its cells. */
public sealed interface Text permits EncodedText, Workbook {
    Reader open() throws IOException;

    String describe();

    /** Tells from the first bytes what the file is, and refuses what is neither text nor a workbook. */
    static Text of(Path file, Settings settings, Consumer<Problem> notices) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(EncodedText.HEAD);
        }
        if (EncodedText.startsWith(head, 'P', 'K', 3, 4)) {
            return Workbook.of(file, settings, notices);
        }
        return EncodedText.of(file, head, settings.find(DataKeys.ENCODING), notices);
    }
}
