package org.sunvane.engine.data;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Definition;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Located;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Types;
import org.sunvane.data.DataKeys;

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
