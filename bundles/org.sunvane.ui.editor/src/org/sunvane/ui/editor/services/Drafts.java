package org.sunvane.ui.editor.services;

import java.nio.file.Path;
import java.util.List;
import org.sunvane.core.problem.Problem;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.OpenStudy;

/** The language's services for a study that is not saved yet. */
public final class Drafts {
    private Drafts() {}

    /** @param file where it is to be saved */
    public static List<Problem> check(Path file, String text) {
        return OpenStudy.parse(file, text, Buffers.NONE).problems();
    }
}
