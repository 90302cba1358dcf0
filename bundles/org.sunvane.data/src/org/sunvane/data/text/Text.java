package org.sunvane.data.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;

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
        if (settings.has(DataKeys.SHEET)) {
            notices.accept(Problem.warning(
                    DataCodes.BAD_SETTING,
                    Place.of(file),
                    "This file is text, not a workbook, so the key sheet has no effect on it."));
        }
        return EncodedText.of(file, head, settings.find(DataKeys.ENCODING), notices);
    }
}
