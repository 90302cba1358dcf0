package org.sunvane.language.ide;

import java.nio.file.Path;
import java.util.Optional;

/** The studies that are open in an editor. Their text counts, saved or not. */
@FunctionalInterface
public interface Buffers {
    Buffers NONE = file -> Optional.empty();

    /** @param file absolute and normalized */
    Optional<String> text(Path file);
}
