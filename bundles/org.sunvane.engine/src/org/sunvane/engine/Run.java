package org.sunvane.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.Status;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.RecentlyUsed;
import org.sunvane.core.run.Share;
import org.sunvane.core.run.Workers;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Definition;
import org.sunvane.core.service.NestedResult;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.data.DataCodes;
import org.sunvane.engine.data.DataSource;

/** The state of one run: each block's product, and what it drew on. */
final class Run implements Context {
    /** How many products of changed blocks a run holds at a time. */
    private static final int PRODUCTS_KEPT = 32;

    /** How the innermost analysis is being run. */
    private record Mode(Progress progress, boolean figuresOnly, boolean repeats) {}

    private final Plan plan;
    private final Catalog catalog;
    private final Workers workers;
    private final Reuse reuse;
    private final Optional<Storage> storage;
    private final Context context;
    private final Sources sources;
    private final Set<Block> blocks;
    private final Set<Block> repeated = new HashSet<>();
    private final Map<String, BlockKind> kinds = new HashMap<>();
    private final Map<Block, Computed> computed = new HashMap<>();
    private final RecentlyUsed<Block, Computed> changed = new RecentlyUsed<>(PRODUCTS_KEPT);

    private final UsageRecorder usages = new UsageRecorder();

    private volatile Mode mode = new Mode(Progress.NONE, false, false);
    private Optional<Block> running = Optional.empty();

    /** @param storage empty if the run writes nothing */
    Run(Plan plan, Catalog catalog, Workers workers, Optional<RunCache> cache, Optional<Storage> storage) {
        this.plan = plan;
        this.catalog = catalog;
        this.workers = workers;

        this.storage = storage;
        this.sources = new Sources(plan.study().file(), plan.blocks(), catalog);
        this.reuse = new Reuse(cache, plan.blocks(), sources, usages);
        this.blocks = Set.copyOf(plan.blocks());
        for (Block block : plan.blocks()) {
            if (kind(block) instanceof Analysis analysis) {
                repeated.addAll(analysis.repeated(block));
            }
        }
        this.context = cache.map(kept -> kept.attach(this)).orElse(this);
        plan.study().files().forEach(this::input);
        plan.notices().forEach(this::notice);
    }

    /**
     * Runs an analysis that has a section in the report.
     *
     * @throws ProblemException with the error, then the notices that arose on the way, which often explain it
     */
    AnalysisResult report(Block block, Progress part) {
        mode = new Mode(part, false, reuse.spansRuns() || repeated.contains(block));
        Optional<RunCache.Hit> earlier = reused(block);
        Computed result = earlier.map(RunCache.Hit::computed)
                .orElseGet(() -> reuse.keep(block, kind(block), compute(block, true)));
        computed.put(block, result);
        Relocation moves = earlier.map(RunCache.Hit::relocation).orElse(reuse.relocation());
        List<UsedSetting> used = withDefinitions(block)
                .distinct()
                .flatMap(one -> one.settings().used(one.title()).stream())
                .toList();
        List<Block> references = block.settings().references();
        AnalysisResult found = result.findings().finish(block.kind(), "", Place.NOWHERE, used, List.of());
        return new AnalysisResult(
                block.kind(),
                plan.names().get(block),
                block.place(),
                found.findings(),
                found.figures(),
                found.charts(),
                found.tables(),
                found.notices().stream()
                        .map(notice -> block.attribute(moves.apply(notice).orAt(block.place())))
                        .distinct()
                        .toList(),
                used,
                references.stream()
                        .filter(plan.names()::containsKey)
                        .map(plan.names()::get)
                        .toList(),
                ((Analysis) kind(block)).heading(),
                result.usage().provenance(sources),
                Status.CURRENT,
                found.attachments());
    }

    Sources sources() {
        return sources;
    }

    List<Problem> notices() {
        return List.copyOf(usages.whole().notices());
    }

    StudyResult result(List<AnalysisResult> finished, List<Failure> failures) {
        return new StudyResult(
                plan.study().title(),
                plan.study().file(),
                finished,
                notices(),
                List.copyOf(usages.whole().inputs()),
                plan.cover(),
                failures);
    }

    @Override
    public <P extends Product> P product(Block block, Class<P> type) {
        if (blocks.contains(block) && !computed.containsKey(block)) {
            computed.put(block, computeUnreported(block));
        }
        Computed result =
                blocks.contains(block) ? computed.get(block) : changed.get(block, () -> computeUnreported(block));
        usages.replay(result.usage());
        return type.cast(result.product());
    }

    @Override
    public List<Block> blocks() {
        return plan.blocks();
    }

    @Override
    public NestedResult analyse(Block block, Progress part) {
        // Which cases a sweep computes depends on what it resumes from, so only what their settings name is recorded.
        dependOnWithFiles(block);
        Mode outer = mode;
        mode = new Mode(part, true, true);
        try {
            Computed result =
                    computed.containsKey(block) ? computed.get(block) : usages.apart(() -> compute(block, false));
            AnalysisResult found =
                    result.findings().finish(block.kind(), block.name(), block.place(), List.of(), List.of());
            Set<Problem> reported = sources.original(block)
                    .map(computed::get)
                    .map(base -> base.usage().notices())
                    .orElse(Set.of());
            List<Problem> notices = Stream.concat(
                            found.notices().stream().map(reuse.relocation()::apply),
                            result.usage().notices().stream().filter(notice -> !reported.contains(notice)))
                    .distinct()
                    .toList();
            return new NestedResult(
                    new AnalysisResult(
                            found.kind(),
                            found.name(),
                            found.place(),
                            found.findings(),
                            found.figures(),
                            found.charts(),
                            found.tables(),
                            notices,
                            List.of(),
                            List.of()),
                    result.product());
        } finally {
            mode = outer;
        }
    }

    @Override
    public boolean figuresOnly() {
        return mode.figuresOnly();
    }

    @Override
    public boolean repeats() {
        return mode.repeats();
    }

    @Override
    public <T> T reuse(Record key, Class<T> type, Supplier<T> work) {
        return type.cast(reuse.share(key, work, running.orElseThrow(), !figuresOnly())
                .result()
                .get());
    }

    @Override
    public Optional<Path> workFolder() {
        return ownStorage().map(kept -> kept.folder().workFolder(plan.names().get(running.orElseThrow())));
    }

    @Override
    public Optional<Share> share() {
        return ownStorage().flatMap(Storage::share);
    }

    @Override
    public String fingerprint(Block block) {
        dependOnWithFiles(block);
        return sources.fingerprint(block);
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public Progress progress() {
        return mode.progress();
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public void input(Path file) {
        Input input = sources.input(file)
                .orElseThrow(() -> Problem.error(
                                DataCodes.UNREADABLE_FILE,
                                Place.of(file.toAbsolutePath().normalize()),
                                "This file cannot be read. Check that it is there, and its permissions.")
                        .stop());
        usages.record(usage -> usage.inputs().add(input));
    }

    @Override
    public void notice(Problem notice) {
        Problem moved = reuse.relocation().apply(notice);
        Problem placed =
                running.map(block -> block.attribute(moved.orAt(block.place()))).orElse(moved);
        usages.record(usage -> usage.notices().add(placed));
    }

    /** A block, and the blocks behind it that have no section of their own to show their settings. */
    private Stream<Block> withDefinitions(Block block) {
        return Stream.concat(
                Stream.of(block),
                block.settings().references().stream()
                        .filter(named -> kind(named) instanceof Definition)
                        .flatMap(this::withDefinitions));
    }

    /** The tasks of a cluster job all run the analyses that a sweep needs, so those must not share a folder. */
    private Optional<Storage> ownStorage() {
        return running.filter(block -> !figuresOnly() && plan.analyses().contains(block))
                .flatMap(block -> storage.filter(kept -> kept.share().isEmpty()
                        || !((Analysis) kind(block)).repeated(block).isEmpty()));
    }

    /** Records the block, and all that it names. */
    private void dependOn(Block block) {
        block.withDependencies().stream()
                .flatMap(named -> sources.original(named).stream())
                .forEach(original -> usages.record(usage -> usage.blocks().add(original)));
    }

    /** Also records the files that the blocks name. */
    private void dependOnWithFiles(Block block) {
        dependOn(block);
        block.withDependencies().stream()
                .map(sources::inputs)
                .forEach(inputs -> usages.record(usage -> usage.inputs().addAll(inputs)));
    }

    /** A block that has no section in the report. Its warnings become the study's. */
    private Computed computeUnreported(Block block) {
        return reused(block).map(RunCache.Hit::computed).orElseGet(() -> {
            Computed result = compute(block, false);
            result.findings().notices(block.place()).stream()
                    .filter(notice -> notice.severity() == Severity.WARNING)
                    .map(notice -> block.attribute(reuse.relocation().apply(notice)))
                    .forEach(result.usage().notices()::add);
            // Another definition is quick to make again, and may give its notices only to the first who asks.
            return result.product() instanceof DataSource && blocks.contains(block)
                    ? reuse.keep(block, kind(block), result)
                    : result;
        });
    }

    private Optional<RunCache.Hit> reused(Block block) {
        boolean eligible = blocks.contains(block)
                && (kind(block) instanceof Definition || plan.analyses().contains(block));
        return eligible ? reuse.find(block, kind(block)) : Optional.empty();
    }

    /** @param explained whether an error comes with the notices so far */
    private Computed compute(Block block, boolean explained) {
        Optional<Block> outer = running;
        Findings findings = new Findings();
        Usage usage = new Usage();
        running = Optional.of(block);
        try {
            Product product = usages.within(usage, () -> {
                dependOn(block);
                return kind(block) instanceof Analysis analysis
                        ? analysis.run(block, context, findings)
                        : ((Definition) kind(block)).define(block, context);
            });
            return new Computed(product, findings, usage);
        } catch (ProblemException e) {
            Stream<Problem> notices = explained
                    ? Stream.concat(usage.notices().stream(), findings.notices(block.place()).stream())
                    : Stream.empty();
            throw new ProblemException(Stream.concat(e.problems().stream(), notices)
                    .map(problem ->
                            block.attribute(reuse.relocation().apply(problem).orAt(block.place())))
                    .distinct()
                    .toList());
        } catch (OutOfMemoryError e) {
            String message = block.title() + " needs more than the "
                    + Numbers.grouped(Runtime.getRuntime().maxMemory() / 1e6)
                    + " MB of memory that Java may use. Give it less data, or allow more, as in SUNVANE_JAVA_OPTS=-Xmx8g.";
            throw Problem.error(EngineCodes.OUT_OF_MEMORY, block.place(), message)
                    .stop();
        } finally {
            running = outer;
        }
    }

    private BlockKind kind(Block block) {
        return kinds.computeIfAbsent(
                block.kind(), name -> catalog.find(BlockKind.class, name).orElseThrow());
    }
}
