package org.sunvane.language.ide;

import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;

/** What a proposal or an outline entry stands for. Each front end chooses its own picture. */
public enum Category {
    ANALYSIS,
    DEFINITION,
    IMPORT,
    SECTION,
    KEY,
    WORD,
    UNIT,
    FILE,
    COLUMN;

    public static Category of(BlockKind kind) {
        return kind instanceof Analysis ? ANALYSIS : DEFINITION;
    }
}
