package org.sunvane.data.series;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Variable;
import org.sunvane.data.table.CellKind;
import org.sunvane.data.table.Columns;
import org.sunvane.data.table.FieldUnits;
import org.sunvane.data.table.Heading;
import org.sunvane.data.table.Term;
import org.sunvane.data.table.TextTable;
import org.sunvane.data.text.Fixes;

/** Decides which column each variable is read from. */
final class Tracks {
    private static final Set<Variable> ON_MASTS = EnumSet.of(
            Variable.WIND_SPEED, Variable.WIND_DIRECTION, Variable.TEMPERATURE, Variable.PRESSURE, Variable.HUMIDITY);

    private final Convention convention;
    private final Columns columns;
    private final TextTable table;
    private final List<Track> tracks = new ArrayList<>();

    private Tracks(Convention convention, Columns columns) {
        this.convention = convention;
        this.columns = columns;
        this.table = convention.table;
    }

    /** At least one. A load may have several, which add up. */
    static List<Track> of(Convention convention, Columns columns) {
        return new Tracks(convention, columns).find();
    }

    private List<Track> find() {
        for (Variable variable : Variable.values()) {
            if (variable != Variable.LOAD) {
                provided(variable)
                        .or(() -> convention.isOpen() ? named(variable) : Optional.empty())
                        .ifPresent(tracks::add);
            }
        }
        List.copyOf(tracks).stream()
                .filter(track -> ON_MASTS.contains(track.variable))
                .forEach(this::addLevels);
        if (convention.isOpen() || columns.pick(Variable.LOAD).isPresent()) {
            boolean weather = tracks.stream()
                    .anyMatch(track -> track.variable != Variable.TEMPERATURE && track.variable != Variable.HUMIDITY);
            tracks.addAll(new LoadColumns(columns).find(tracks.isEmpty(), !weather));
        }
        if (convention.isOpen()) {
            addByUnit();
        }
        if (tracks.isEmpty()) {
            throw new UnreadColumns(columns, tracks).notRecognised();
        }
        if (tracks.stream().allMatch(track -> track.optional)) {
            tracks.get(0).optional = false;
        }
        return tracks;
    }

    private Optional<Track> provided(Variable variable) {
        if (columns.pick(variable).isEmpty()) {
            return convention.known.stream()
                    .filter(known -> known.variable() == variable && !columns.isClaimed(known.heading()))
                    .findFirst()
                    .map(this::track);
        }
        return columns.stated(variable).stream().findFirst().flatMap(heading -> {
            Optional<Convention.Known> known = convention.known.stream()
                    .filter(it -> it.headings().size() == 1 && it.heading().index() == heading.index())
                    .findFirst();
            if (known.isEmpty() && convention.isOpen()) {
                return Optional.empty();
            }
            Unit unit = columns.unit(heading, variable)
                    .or(() -> known.flatMap(it -> FieldUnits.fit(variable, it.unit())))
                    .orElseThrow(() -> columns.ambiguous(heading, variable, "has no known unit", variable.units()));
            return Optional.of(new Track(columns, variable, heading, Optional.of(unit), known));
        });
    }

    private Track track(Convention.Known known) {
        return new Track(columns, known.variable(), known.heading(), Optional.of(known.unit()), Optional.of(known));
    }

    private Optional<Track> named(Variable variable) {
        boolean stated = columns.pick(variable).isPresent();
        List<Heading> found = columns.all(variable).stream()
                .filter(heading -> stated || isMeant(variable, heading))
                .toList();
        if (found.size() > 1
                && variable == Variable.HUMIDITY
                && !stated
                && !found.get(0).hasUsualName()) {
            // Stations give the morning's and the afternoon's, and neither is the day's.
            return Optional.empty();
        }
        if (variable.isRadiation() && !stated) {
            // Loggers give the same light as a mean and as a sum.
            List<Heading> all = found;
            found = all.stream()
                    .filter(heading -> heading.unit()
                            .map(Unit::dimension)
                            .equals(all.get(0).unit().map(Unit::dimension)))
                    .toList();
        }
        return choose(variable, found, stated);
    }

    private Optional<Track> choose(Variable variable, List<Heading> found, boolean stated) {
        boolean mast = ON_MASTS.contains(variable)
                && found.stream().allMatch(heading -> heading.height().isPresent());
        return columns.choose(
                        variable,
                        mast
                                ? found.stream()
                                        .filter(heading -> heading.height()
                                                .equals(found.get(0).height()))
                                        .limit(variable == Variable.WIND_SPEED ? 1 : found.size())
                                        .toList()
                                : found)
                .map(heading -> {
                    Track track =
                            new Track(columns, variable, heading, columns.unit(heading, variable), Optional.empty());
                    track.optional = !stated && !heading.hasUsualName();
                    return track;
                });
    }

    /** A plant's output in kW is a yield only once its rating is known. */
    private boolean isMeant(Variable variable, Heading heading) {
        boolean yield = variable == Variable.PV_YIELD || variable == Variable.WIND_YIELD;
        boolean absolute = heading.unit().isEmpty() || heading.isElectric();
        boolean rated = heading.unit().isPresent() && convention.rating().isPresent();
        return isNumeric(variable, heading) && (!yield || !absolute || rated);
    }

    /** Loggers give directions as NNW and clouds as words, which no analysis needs so much as to stop for them. */
    private boolean isNumeric(Variable variable, Heading heading) {
        CellKind kind = table.kind(heading);
        return kind == CellKind.DATE
                ? heading.isDuration()
                : kind != CellKind.TEXT || variable != Variable.WIND_DIRECTION && variable != Variable.CLOUD_COVER;
    }

    /**
     * The same variable at other heights: every anemometer, and the first of any other instrument at each. A data block
     * that names columns, or overrules the height in the header, has no others read.
     */
    private void addLevels(Track main) {
        boolean wind = main.variable == Variable.WIND_SPEED;
        boolean overruled = table.source()
                .settings()
                .find(DataKeys.WIND_HEIGHT)
                .filter(stated -> !OptionalDouble.of(stated).equals(main.height))
                .isPresent();
        if (wind && overruled) {
            return;
        }
        List<Integer> stated =
                columns.stated(main.variable).stream().map(Heading::index).toList();
        Set<OptionalDouble> heights = new HashSet<>(List.of(main.height));
        BiPredicate<Heading, OptionalDouble> wanted = (heading, height) -> height.isPresent()
                && heading.index() != main.heading.index()
                && (stated.isEmpty() ? !columns.isClaimed(heading) : stated.contains(heading.index()))
                && (heights.add(height) || wind);
        List<Track> levels = new ArrayList<>();
        for (Convention.Known known : convention.known) {
            if (known.variable() == main.variable && wanted.test(known.heading(), known.height())) {
                levels.add(track(known));
            }
        }
        List<Heading> others = !stated.isEmpty()
                ? columns.stated(main.variable)
                : convention.isOpen() ? columns.freeNumbers() : List.of();
        for (Heading heading : others) {
            if (!columns.isUsed(heading)
                    && (!stated.isEmpty() || heading.holds(main.variable))
                    && wanted.test(heading, heading.height())) {
                // A unit that one level has holds for those that have none.
                levels.add(new Track(
                        columns,
                        main.variable,
                        heading,
                        columns.unit(heading, main.variable).or(() -> main.unit),
                        Optional.empty()));
            }
        }
        levels.forEach(level -> {
            level.main = false;
            level.optional = true;
        });
        tracks.addAll(levels);
    }

    /** A column named after its instrument is told by its unit, if it is the only one that could hold the variable. */
    private void addByUnit() {
        for (Variable variable : List.of(Variable.GHI, Variable.WIND_SPEED, Variable.PRESSURE)) {
            List<Heading> found = columns.freeNumbers().stream()
                    .filter(heading -> UnreadColumns.byUnit(heading).equals(Optional.of(variable))
                            && heading.meaning().hasOnly(Term.VALUE, Term.IDENTIFIER, Term.TOTAL))
                    .toList();
            if (found.size() == 1
                    && columns.pick(variable).isEmpty()
                    && tracks.stream().noneMatch(track -> track.variable == variable)) {
                Heading heading = found.get(0);
                List<Fix> fixes = List.of(columns.naming(variable, heading), Fixes.leaveOut(variable));
                table.warn(
                        DataCodes.ASSUMED,
                        "The " + heading.describe() + " is read as the " + variable.meaning()
                                + ", from its unit alone. State " + Fixes.either(fixes) + ".",
                        fixes);
                Track track = new Track(columns, variable, heading, heading.unit(), Optional.empty());
                track.optional = true;
                tracks.add(track);
            }
        }
    }
}
