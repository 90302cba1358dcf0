package org.sunvane.analysis.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Definition;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.optim.Strategy;

/** {@code optimizer NAME = ALGORITHM { }}. Its keys are those that the algorithm's service describes. */
@Component(service = BlockKind.class)
public final class OptimizerBlock implements Definition {
    static final String KIND = "optimizer";

    static final ValueType<Optimizer> INSTALLED = Types.service(Optimizer.class).map(chosen -> {
        String name = chosen.service().name();
        if (!chosen.arguments().isEmpty()) {
            String message = name + " takes nothing in brackets. Give its settings in a block: optimizer mine = " + name
                    + " { ... }.";
            throw Problem.error(Codes.WRONG_VALUE, chosen.place(), message)
                    .with(Fix.replaceWith(name))
                    .stop();
        }
        return chosen.service();
    });

    private static final double MAX_EVALUATIONS = 1e10;

    private static final Key<Optimizer> ALGORITHM = Key.required("algorithm", INSTALLED, "The algorithm.");
    private static final Key<Integer> RUNS = Key.defaulted(
            "runs",
            Types.integer(1, 1000),
            "1",
            "Independent runs. The best gives the result, and all of them the statistics.");
    private static final Key<Integer> SEED = Key.defaulted(
            "seed",
            Types.integer(0, Integer.MAX_VALUE),
            "1",
            "Fixes the random numbers: the same seed gives the same runs on any number of cores.");

    private static final Schema SCHEMA = Schema.of(
                    KIND, "An optimization algorithm with its control parameters, for analyses to name.", RUNS, SEED)
            .withHead(ALGORITHM);

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Schema schema(String head, Catalog catalog) {
        Optional<Optimizer> found = catalog.find(Optimizer.class, head);
        if (found.isEmpty()) {
            // The misspelt algorithm has its own error, which errors about each of its keys would only bury.
            return SCHEMA.withKeys(catalog.all(Optimizer.class).stream()
                    .flatMap(one -> one.schema().keys().stream())
                    .toList());
        }
        Schema own = found.get().schema();
        return new Schema(KIND, own.help(), SCHEMA.head(), own.keys(), own.sections(), SCHEMA.presence(), own.rules())
                .withKeys(SCHEMA.keys())
                .withRule(OptimizerBlock::checkEffort);
    }

    @Override
    public List<String> heads(Catalog catalog) {
        return catalog.all(Optimizer.class).stream().map(Optimizer::name).toList();
    }

    @Override
    public String template() {
        return """
                optimizer ${search} = ${de} {
                  population = ${50}
                  iterations = ${1000}
                  runs = ${10}
                }""";
    }

    @Override
    public Product define(Block block, Context context) {
        return strategy(label(block), block.settings());
    }

    /** What results call the block. The label auto always means an analysis's own method. */
    static String label(Block block) {
        return block.name().equals(Optimizers.AUTO) ? block.title() : block.name();
    }

    private static Strategy strategy(String label, Settings settings) {
        return new Strategy(label, settings.get(ALGORITHM), settings, settings.get(RUNS), settings.get(SEED));
    }

    private static void checkEffort(Settings settings, Consumer<Problem> problems) {
        Strategy strategy = strategy("", settings);
        double total = (double) strategy.evaluations().orElse(0) * strategy.runs();
        if (total > MAX_EVALUATIONS) {
            problems.accept(Problem.error(
                    SearchCodes.TOO_MANY_EVALUATIONS,
                    settings.place(),
                    "These settings ask for " + Numbers.grouped(total) + " evaluations, and the limit is "
                            + Numbers.grouped(MAX_EVALUATIONS) + ". Lower population, iterations or runs."));
        }
    }
}
