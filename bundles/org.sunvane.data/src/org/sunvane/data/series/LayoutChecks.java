package org.sunvane.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.data.DataCodes;
import org.sunvane.data.Timeline;
import org.sunvane.data.Variable;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Fixes;

/** Warns of what a provider's file should give and does not, as when it has been edited. */
final class LayoutChecks {
    private LayoutChecks() {}

    static void run(Convention convention, Columns columns, List<Track> tracks, Timeline timeline) {
        TextTable table = convention.table;
        if (convention.selfDescribed) {
            checkHeader(convention, timeline);
        }
        if (convention.isOpen()) {
            if (convention.lacksItsNames()) {
                warn(
                        table,
                        table.line(),
                        "No column has the provider's own name, so the columns are read as in a plain table,"
                                + " without the provider's units and codes. Restore the header, or check the units.");
            }
            return;
        }
        List<String> absent = new ArrayList<>();
        convention.expected.forEach((variable, name) -> {
            if (columns.pick(variable).isPresent() || tracks.stream().anyMatch(track -> track.variable == variable)) {
                return;
            }
            Optional<Heading> renamed = table.headings().stream()
                    .filter(heading -> columns.isFree(heading)
                            && heading.hasUsualName()
                            && heading.holds(variable)
                            && table.kind(heading) == CellKind.NUMBER)
                    .findFirst();
            if (renamed.isPresent()) {
                warnOfRenamed(table, renamed.get(), variable);
            } else if (convention.fixedColumns) {
                absent.add(name);
            }
        });
        if (!absent.isEmpty()) {
            warn(
                    table,
                    table.line(),
                    "Files of this format have " + Names.and(absent)
                            + ", but this one does not. Restore the header, or name the columns in the data block.");
        }
    }

    private static void checkHeader(Convention convention, Timeline timeline) {
        if (convention.site.isEmpty() || convention.site.get().longitude().isEmpty()) {
            warn(
                    convention.table,
                    1,
                    "This format gives its site above the table, but no "
                            + (convention.site.isEmpty() ? "latitude" : "longitude")
                            + " can be read there. Restore those lines, or give the analysis a site block.");
        }
        if (timeline.step().isSubDaily() && timeline.offset().isEmpty()) {
            warn(
                    convention.table,
                    1,
                    "This format gives its time zone above the table, but none can be read there."
                            + " Restore those lines, or state the key time_zone.");
        }
    }

    private static void warnOfRenamed(TextTable table, Heading heading, Variable variable) {
        Fix read = Fixes.column(
                variable,
                heading.reference(),
                heading.unit().isPresent() ? "" : variable.units().get(0));
        table.warn(
                DataCodes.PROVIDER_LAYOUT,
                "The " + heading.describe()
                        + " is not read, since the provider has no column of that name. State "
                        + read.replacement() + (heading.unit().isPresent() ? "" : " (or its true unit)")
                        + ", or " + Fixes.leaveOut(variable).replacement() + ".",
                List.of(read, Fixes.leaveOut(variable)));
    }

    private static void warn(TextTable table, int line, String message) {
        table.source().warn(DataCodes.PROVIDER_LAYOUT, line, message);
    }
}
