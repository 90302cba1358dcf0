package org.sunvane.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Definition;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;

/** The state of one run: each block's product, the files read, and the notices about them. */
final class Run implements Context {
    private final Catalog catalog;
    private final Workers workers;
    private final Map<Block, Product> products = new HashMap<>();
    private final Map<Path, Input> inputs = new LinkedHashMap<>();
    private final Set<Problem> notices = new LinkedHashSet<>();
    private final Map<Block, String> names = new HashMap<>();
    private volatile Progress progress = Progress.NONE;
    private Place running = Place.NOWHERE;

    Run(Catalog catalog, Workers workers) {
        this.catalog = catalog;
        this.workers = workers;
    }

    /** The blocks and all that they name, each once and after what it names. */
    static List<Block> withNeeds(List<Block> blocks) {
        Set<Block> ordered = new LinkedHashSet<>();
        blocks.forEach(block -> addWithNeeds(block, ordered));
        return List.copyOf(ordered);
    }

    private static void addWithNeeds(Block block, Set<Block> ordered) {
        if (!ordered.contains(block)) {
            block.settings().references().forEach(needed -> addWithNeeds(needed, ordered));
            ordered.add(block);
        }
    }

    AnalysisResult analyse(Block block, Progress part) {
        progress = part;
        Findings findings = new Findings();
        try {
            produce(block, () -> ((Analysis) kind(block)).run(block, this, findings));
        } catch (ProblemException e) {
            // What was assumed about the data often explains the error.
            List<Problem> problems = new ArrayList<>(e.problems());
            problems.addAll(notices);
            problems.addAll(findings.notices(block.place()));
            throw new ProblemException(problems.stream().distinct().toList());
        }
        List<UsedSetting> used = new ArrayList<>(block.settings().used(block.title()));
        block.settings().references().stream()
                .filter(named -> kind(named) instanceof Definition)
                .forEach(named -> used.addAll(named.settings().used(named.title())));
        List<String> uses = block.settings().references().stream()
                .filter(names::containsKey)
                .map(names::get)
                .toList();
        names.put(block, uniqueName(block));
        return findings.finish(block.kind(), names.get(block), block.place(), used, uses);
    }

    List<Problem> notices() {
        return List.copyOf(notices);
    }

    List<Input> inputs() {
        return List.copyOf(inputs.values());
    }

    @Override
    public <P extends Product> P product(Block block, Class<P> type) {
        if (!products.containsKey(block)) {
            produce(block, () -> ((Definition) kind(block)).define(block, this));
        }
        return type.cast(products.get(block));
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public void input(Path file) {
        inputs.computeIfAbsent(file.toAbsolutePath().normalize(), Run::fingerprint);
    }

    @Override
    public void notice(Problem notice) {
        notices.add(notice.orAt(running));
    }

    private void produce(Block block, Supplier<Product> work) {
        Place outer = running;
        running = block.place();
        try {
            products.put(block, work.get());
        } catch (ProblemException e) {
            throw new ProblemException(e.problems().stream()
                    .map(problem -> problem.orAt(block.place()))
                    .toList());
        } catch (OutOfMemoryError e) {
            String message = block.title() + " needs more than the "
                    + Numbers.grouped(Runtime.getRuntime().maxMemory() / 1e6)
                    + " MB of memory that Java may use. Give it less data, or allow more, as in SUNVANE_JAVA_OPTS=-Xmx8g.";
            throw Problem.error("out-of-memory", block.place(), message).stop();
        } finally {
            running = outer;
        }
    }

    /** An imported analysis may share its name with another, and the name is also that of a folder. */
    private String uniqueName(Block block) {
        String name = block.name();
        for (int n = 2; names.values().stream().anyMatch(name::equalsIgnoreCase); n++) {
            name = block.name() + "-" + n;
        }
        return name;
    }

    private BlockKind kind(Block block) {
        return catalog.find(BlockKind.class, block.kind()).orElseThrow();
    }

    private static Input fingerprint(Path file) {
        try {
            return Input.of(file);
        } catch (IOException e) {
            throw Problem.error(
                            "unreadable-file",
                            Place.of(file),
                            "This file cannot be read. Check that it is there, and its permissions.")
                    .stop();
        }
    }
}
