package org.sunvane.data.format;

import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Rows;

/** The CEC libraries of modules and of inverters, as NREL's System Advisor Model ships them. */
@Component(service = DataFormat.class)
public final class SamLibrary extends TabularFormat {
    private static final Pattern HEADER = cells("Name");
    private static final Pattern CEC_HEADER = cells("Name", "I_L_ref|Paco");
    private static final Pattern VARIABLES = start("\\[0\\]~");

    /** Below the header stand a row of units and one of SAM's own variable names. */
    private static final Pattern LEGEND = start("(Units|\\[0\\])~");

    public SamLibrary() {
        super("sam_library", "The CEC libraries of modules and inverters of the System Advisor Model (SAM), as CSV.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, CEC_HEADER) > 0
                || line(opening, HEADER) > 0 && line(opening, VARIABLES) > line(opening, HEADER);
    }

    @Override
    public TextTable table(Source source) {
        List<String> opening = source.opening();
        int header = required(source, HEADER);
        int last = header;
        while (last < opening.size()
                && (opening.get(last).isBlank() || line(opening.subList(last, last + 1), LEGEND) > 0)) {
            last++;
        }
        List<String> names = Rows.split(opening.get(header - 1), header, separatorOf(opening.get(header - 1)))
                .texts();
        return TextTable.named(source, last + 1, names);
    }

    @Override
    protected Contents read(TextTable table) {
        if (line(table.source().opening(), CEC_HEADER) == 0) {
            throw table.source()
                    .error(
                            DataCodes.WRONG_CONTENTS,
                            0,
                            "This file is one of SAM's libraries, for a model that Sunvane does not have. Use its CEC Modules.csv or CEC Inverters.csv.");
        }
        String use = table.column("Paco").isPresent()
                ? "inverters. Name it in a pv block: inverter { library = ...  name = \"...\" }"
                : "modules. Name it in a module block: module panel { library = ...  name = \"...\" }";
        throw table.source().error(DataCodes.WRONG_CONTENTS, 0, "This file is a library of " + use);
    }
}
