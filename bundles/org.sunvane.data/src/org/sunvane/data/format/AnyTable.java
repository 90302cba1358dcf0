package org.sunvane.data.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;
import org.sunvane.data.Source;
import org.sunvane.data.curve.CurveEvidence;
import org.sunvane.data.curve.CurveTable;
import org.sunvane.data.curve.PowerTable;
import org.sunvane.data.series.Convention;
import org.sunvane.data.series.Provider;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Reshaping;
import org.sunvane.data.table.StatedSite;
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
            case CURVES -> curves(table);
            case TURBINE -> PowerTable.read(table);
            case RECORDS -> records(table);
        };
    }

    /** Unless the caller wants curves, a trial must show that they have the shape of some. */
    private Contents curves(TextTable table) throws IOException {
        Source source = table.source();
        boolean meant = source.wanted().equals(Optional.of(Contents.Kind.CURVES))
                || Stream.of(Role.VOLTAGE, Role.CURRENT)
                        .anyMatch(role -> source.settings().has(DataKeys.column(role)));
        if (!meant && !CurveEvidence.holds(table(source.trial()))) {
            new Columns(table).describe();
            throw table.error(
                    DataCodes.NO_DATA,
                    "The table is not recognised: its columns name no records in time, and its numbers make no I-V curves. "
                            + table.listColumns()
                            + " Name those that you need in a data block, with keys such as date, load, radiation and wind, or voltage and current.");
        }
        return CurveTable.read(table);
    }

    /** The key format turns off what is known of providers. */
    private static Contents records(TextTable table) throws IOException {
        Convention convention = new Convention(table).site(StatedSite.of(table));
        Provider.of(table)
                .filter(provider -> !table.source().settings().has(DataKeys.FORMAT))
                .ifPresent(provider -> {
                    table.source().describe("provider", provider.name());
                    convention.of(provider);
                });
        return convention.read();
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
        if (CurveTable.fits(table) && !CurveEvidence.isLog(table)) {
            return Contents.Kind.CURVES;
        }
        if (dated || stated) {
            return Contents.Kind.RECORDS;
        }
        if (PowerTable.fits(table)) {
            return Contents.Kind.TURBINE;
        }
        return CurveTable.lacksCurrent(table)
                        || !table.hasNames()
                                && table.headings().size() > 1
                                && !table.sample().get(0).text(0).matches("(19|20)\\d{6,12}")
                ? Contents.Kind.CURVES
                : Contents.Kind.RECORDS;
    }
}
