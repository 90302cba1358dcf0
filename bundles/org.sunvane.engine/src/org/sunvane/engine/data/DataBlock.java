package org.sunvane.engine.data;

import org.sunvane.core.service.Context;

/** The {@code data} block. */
@Component(service = BlockKind.class)
public final class DataBlock implements Definition {
    static final Key<List<Located<String>>> FILES = Key.required(
            "file",
            Types.file().list(),
            "A path from the study's folder, a glob such as \"logger/*.csv\", or several with commas. Records are joined by date.");

    private static final Schema SCHEMA = DataKeys.SCHEMA.withHead(FILES);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public String template() {
        return "data ${records} = \"${station.csv}\"";
    }

    @Override
    public DataSource define(Block block, Context context) {
        return new FileSource(block, context);
    }
}
