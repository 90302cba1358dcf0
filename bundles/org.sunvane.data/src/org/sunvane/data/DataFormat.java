package org.sunvane.data;

import java.io.IOException;
import java.util.List;
import org.sunvane.core.service.Extension;

/** A layout of data files, recognised by content. Register it under this interface. Implementations hold no state. */
public interface DataFormat extends Extension {
    /** Whether a file that opens with these lines has this layout. A workbook's rows come as tab-separated lines. */
    boolean recognises(List<String> opening);

    /** Whether a file that this format does not recognise still bears its provider's marks, as an edited copy does. */
    default boolean resembles(List<String> opening) {
        return false;
    }

    /** Whether to try this format only after all the others. */
    default boolean isLastResort() {
        return false;
    }

    /** @throws org.sunvane.core.problem.ProblemException for a fault in the file */
    Contents read(Source source) throws IOException;
}
