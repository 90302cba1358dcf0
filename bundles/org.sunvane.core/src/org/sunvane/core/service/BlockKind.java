package org.sunvane.core.service;

import java.util.List;
import org.sunvane.core.settings.Schema;

/**
 * A kind of top-level block, named by its keyword. Implement {@link Definition} or {@link Analysis}, and register the
 * service under this interface. Implementations hold no state.
 */
public interface BlockKind extends Extension {
    /** The block's keys, inner blocks and rules. */
    Schema schema();

    /**
     * The schema of a block that names a word after its {@code =}, as {@code optimizer x = hba} does.
     *
     * @param head that word, which may be unknown
     */
    default Schema schema(String head, Catalog catalog) {
        return schema();
    }

    /** The words that may follow {@code =} and change the schema. */
    default List<String> heads(Catalog catalog) {
        return List.of();
    }

    /** A typical block for completion. <code>${text}</code> marks a part to fill in, and holds a valid value. */
    String template();

    @Override
    default String help() {
        return schema().help();
    }

    @Override
    default String name() {
        return schema().name();
    }
}
