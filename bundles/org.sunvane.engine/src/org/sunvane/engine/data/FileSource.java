package org.sunvane.engine.data;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataReader;
import org.sunvane.data.DataTable;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.ReadLog;
import org.sunvane.data.TimeSeries;
import org.sunvane.data.TurbineTable;
import org.sunvane.data.Variable;

/**
 * Reads a data block's files when an analysis first asks. It passes the files and notices on each time, since each
 * analysis keeps its own record of them, and a later run may reuse this source.
 */
final class FileSource implements DataSource {
    private record Logged<T>(T value, ReadLog log) {}

    private static final int MAX_OFFERED = 4;

    private final Block block;
    private final Context context;
    private final Map<Contents.Kind, Logged<Contents>> read = new EnumMap<>(Contents.Kind.class);
    private final Map<Site, ReadLog> checked = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private ReadLog lastLog = new ReadLog();
    private Optional<Logged<DataTable>> table = Optional.empty();

    FileSource(Block block, Context context) {
        this.block = block;
        this.context = context;
    }

    @Override
    public String name() {
        return block.name();
    }

    @Override
    public Place place() {
        return block.settings().place(DataBlock.FILES);
    }

    @Override
    public TimeSeries series(Variable... needed) {
        TimeSeries series = ((Contents.Records) contents(Contents.Kind.RECORDS)).series();
        for (Variable variable : needed) {
            if (!series.has(variable)) {
                throw missing(variable);
            }
        }
        return series;
    }

    @Override
    public TimeSeries series(Site site, Variable... needed) {
        TimeSeries series = series(needed);
        if (series.site().isEmpty()) {
            report(checked.computeIfAbsent(site, unchecked -> {
                ReadLog log = new ReadLog();
                reader(log).check(series, site);
                return log;
            }));
        }
        return series;
    }

    @Override
    public List<MeasuredCurve> curves() {
        return ((Contents.Curves) contents(Contents.Kind.CURVES)).curves();
    }

    @Override
    public Set<String> reported() {
        return Set.copyOf(reported);
    }

    @Override
    public TurbineTable turbine() {
        return ((Contents.Turbine) contents(Contents.Kind.TURBINE)).table();
    }

    @Override
    public DataTable table() {
        if (table.isEmpty()) {
            table = Optional.of(logged(reader -> reader.table(files())));
        }
        return reported(table.orElseThrow());
    }

    private Contents contents(Contents.Kind kind) {
        if (!read.containsKey(kind)) {
            read.put(kind, logged(reader -> reader.read(files(), Optional.of(kind))));
        }
        return reported(read.get(kind));
    }

    private <T> Logged<T> logged(Function<DataReader, T> reading) {
        context.progress().task("Reading " + name());
        ReadLog log = new ReadLog();
        try {
            return new Logged<>(reading.apply(reader(log)), log);
        } finally {
            lastLog = log;
            report(log);
        }
    }

    private <T> T reported(Logged<T> logged) {
        report(logged.log());
        return logged.value();
    }

    private void report(ReadLog log) {
        log.files().forEach(context::input);
        for (Problem notice : log.notices()) {
            reported.add(notice.code());
            context.notice(notice);
        }
    }

    private DataReader reader(ReadLog log) {
        return new DataReader(context.catalog(), block.settings(), log, context.progress());
    }

    private List<Path> files() {
        return files(block);
    }

    static List<Path> files(Block block) {
        return block.settings().get(DataBlock.FILES).stream()
                .flatMap(path ->
                        DataReader.find(path.place().file().toAbsolutePath().getParent(), path.value(), path.place())
                                .stream())
                .distinct()
                .toList();
    }

    private ProblemException missing(Variable variable) {
        boolean empty =
                lastLog.columns().stream().anyMatch(column -> column.field().equals(Optional.of(variable)));
        List<Fix> fixes = empty
                ? List.of()
                : lastLog.fixesFor(variable).stream().limit(MAX_OFFERED).toList();
        String remedy = fixes.isEmpty()
                ? " Add a file that has it to the data block, after a comma."
                        + (variable == Variable.GHI || variable == Variable.WIND_SPEED
                                ? " To download weather, run: sunvane weather LATITUDE LONGITUDE"
                                : "")
                : " If it is in a column that is not read, name that in the data block, as in "
                        + Names.or(fixes.stream().map(Fix::replacement).toList()) + ".";
        String message = "The data '" + name() + "' has no " + variable.meaning()
                + (empty ? ": its column is empty." : ".") + remedy;
        return new Problem(Severity.ERROR, DataCodes.MISSING_COLUMN, message, place(), fixes).stop();
    }
}
