package org.sunvane.data.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.geo.Site;
import org.sunvane.data.Contents;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.curve.CurveTable;
import org.sunvane.data.curve.PowerTable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Preamble;
import org.sunvane.data.table.Reshaping;
import org.sunvane.data.table.Sites;
import org.sunvane.data.table.TextTable;

/** A table that no provider's format claims. */
@Component(service = DataFormat.class)
public final class AnyTable extends TabularFormat {
    public AnyTable() {
        super(
                "table",
                "Any table of records, I-V curves or a power curve: CSV, TSV, columns between spaces, or an .xlsx sheet.");
    }

    @Override
    public boolean recognises(List<String> opening) {
        return true;
    }

    @Override
    public boolean isLastResort() {
        return true;
    }

    @Override
    public TextTable table(Source source) throws IOException {
        return Reshaping.upright(TextTable.find(source));
    }

    @Override
    protected Contents read(TextTable table) throws IOException {
        return switch (kind(table)) {
            case CURVES -> CurveTable.read(table);
            case TURBINE -> PowerTable.read(table);
            case RECORDS -> new Convention(table).site(site(table)).read();
        };
    }

    /** What the caller wants decides, unless the table's names show that it is something else and cannot be that. */
    private static Contents.Kind kind(TextTable table) {
        Optional<Contents.Kind> wanted = table.source().wanted();
        if (wanted.isPresent() && wanted.get() != Contents.Kind.RECORDS) {
            return wanted.get();
        }
        boolean dated = table.headings().stream()
                .anyMatch(heading -> table.kind(heading) == CellKind.DATE
                        || Stream.of(Role.DATE, Role.MONTH, Role.DAY, Role.DAY_OF_YEAR, Role.HOUR)
                                .anyMatch(heading::holds));
        boolean stated = Stream.of(Role.DATE, Role.MONTH, Role.DAY_OF_YEAR)
                        .anyMatch(role -> table.source().settings().has(DataKeys.column(role)))
                || table.source().settings().has(DataKeys.STEP);
        if (wanted.isPresent() && (dated || stated || !table.hasNames())) {
            return Contents.Kind.RECORDS;
        }
        if (CurveTable.fits(table)) {
            return Contents.Kind.CURVES;
        }
        if (dated || stated) {
            return Contents.Kind.RECORDS;
        }
        if (PowerTable.fits(table)) {
            return Contents.Kind.TURBINE;
        }
        return !table.hasNames()
                        && table.headings().size() > 1
                        && !table.sample().get(0).text(0).matches("(19|20)\\d{6,12}")
                ? Contents.Kind.CURVES
                : Contents.Kind.RECORDS;
    }

    /** From the lines above the table, or from columns that repeat the coordinates on every row. */
    private static Optional<Site> site(TextTable table) {
        String name = Sites.stem(table.source().file());
        return new Preamble(table)
                .site(name)
                .or(() -> Sites.of(
                        name,
                        constant(table, "lat(itude)?"),
                        constant(table, "lon(g|gitude)?"),
                        constant(table, "elev(ation)?|altitude")));
    }

    private static double constant(TextTable table, String name) {
        return table.headings().stream()
                .filter(heading -> heading.name().matches("(?i)" + name)
                        && heading.unit()
                                .map(unit -> !"ft".equals(unit.symbol()))
                                .orElse(true))
                .map(heading -> table.sample().stream()
                        .map(row -> number(row, heading.index()))
                        .filter(Double::isFinite)
                        .distinct()
                        .toList())
                .filter(values ->
                        values.size() == 1 && !table.source().settings().has(DataKeys.STATION))
                .map(values -> values.get(0))
                .findFirst()
                .orElse(Double.NaN);
    }
}
