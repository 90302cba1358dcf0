package org.sunvane.data.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.curve.CurveTable;
import org.sunvane.data.table.TextTable;

/** Light and dark curves from pv-tools' LOANA cell tester. */
@Component(service = DataFormat.class)
public final class Loana extends TabularFormat {
    private static final Pattern DATA = start("\\*\\*Data\\*\\*");
    private static final Pattern LABEL = Pattern.compile("Label\\d+:\\s*(.*)");

    public Loana() {
        super(
                "loana",
                "Light (.lgt) and dark (.drk) curves of the LOANA cell tester, with the area and conditions in their header.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, DATA) > 0 && line(opening, LABEL) > 0;
    }

    @Override
    public TextTable table(Source source) {
        int data = required(source, DATA);
        List<String> names = source.opening().stream()
                .limit(data)
                .map(LABEL::matcher)
                .filter(Matcher::matches)
                .map(label -> label.group(1))
                .toList();
        return TextTable.named(source, data + 1, names);
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        return CurveTable.read(table);
    }
}
