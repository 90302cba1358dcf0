package org.sunvane.analysis.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Alternatives;
import org.sunvane.core.service.Analysis;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.service.Context;
import org.sunvane.core.service.Extension;
import org.sunvane.core.service.Product;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.engine.Request;
import org.sunvane.engine.Runner;
import org.sunvane.engine.testing.Studies;

/**
 * Another vendor's analysis, with results that can be worked out by hand. It buys one of three generators: their costs
 * are 100 + 30 f, 200 + 10 f and 140 + 19 f for a fuel price f, times a factor, plus the site's latitude.
 */
final class Shop implements Analysis {
    private static final Key<Block> SITE = Key.optional("site", Types.block("site"), "", "Where.");
    private static final Key<Double> FACTOR =
            Key.defaulted("factor", Types.number().above(0), "1", "On all costs.");
    private static final Key<Double> BUDGET = Key.defaulted("budget", Types.number(), "1000000", "The limit.");
    private static final Key<Double> TEMPERATURE =
            Key.defaulted("temperature", Types.quantity("degC"), "20 degC", "Unused.");
    private static final Key<List<Double>> EXTRAS =
            Key.defaulted("extras", Types.number().list(), "0", "Added.");
    private static final Key<Double> PRICE =
            Key.defaulted("price", Types.quantity("per L").atLeast(0), "1 per L", "Of fuel.");
    private static final Schema FUEL = Schema.of("fuel", "Fuel.", PRICE).withPresence(Schema.Presence.IMPLIED);
    private static final Schema SCHEMA = Schema.of(
                    "shop", "Buys a generator.", SITE, FACTOR, BUDGET, TEMPERATURE, EXTRAS)
            .withSections(FUEL)
            .withRule((settings, problems) -> {
                if (settings.get(FACTOR) > settings.get(BUDGET)) {
                    problems.accept(
                            Problem.error("shop-budget", settings.place(FACTOR), "The factor exceeds the budget."));
                }
            });
    private static final List<String> NAMES = List.of("small", "large", "middle");

    private record Numbering() {}

    private record Offers(double[] all, double budget) implements Alternatives, Alternatives.Costs {
        int winner() {
            return IntStream.range(0, all.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> all[i]))
                    .orElseThrow();
        }

        @Override
        public String winningKind() {
            return describe(winner());
        }

        @Override
        public Optional<Costs> costs() {
            return Optional.of(this);
        }

        @Override
        public Record numbering() {
            return new Numbering();
        }

        @Override
        public String figure() {
            return "cost";
        }

        @Override
        public int count() {
            return all.length;
        }

        @Override
        public double cost(int alternative) {
            return all[alternative] > budget ? Double.POSITIVE_INFINITY : all[alternative];
        }

        @Override
        public String describe(int alternative) {
            return NAMES.get(alternative);
        }
    }

    /** The fuel price of each run so far. */
    final List<Double> prices = new ArrayList<>();

    /** The fuel price of each block that was bound so far. */
    final List<Double> bound = new ArrayList<>();

    private final Schema schema = SCHEMA.withRule(
            (settings, problems) -> bound.add(settings.section(FUEL).get(PRICE)));

    /** The installed services and this one. */
    Runner runner() {
        List<BlockKind> kinds = new ArrayList<>(Catalog.installed().all(BlockKind.class));
        kinds.add(this);
        return new Runner(new Catalog() {
            @Override
            public <T extends Extension> List<T> all(Class<T> type) {
                return (type == BlockKind.class ? Catalog.of(kinds) : Catalog.installed()).all(type);
            }
        });
    }

    StudyResult run(Path folder, String study) {
        return runner().run(Request.of(Studies.write(folder, study)), Progress.NONE);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public String template() {
        return "shop s {}";
    }

    @Override
    public Product run(Block block, Context context, Findings findings) {
        Settings settings = block.settings();
        double price = settings.section(FUEL).get(PRICE);
        prices.add(price);
        double added = settings.find(SITE)
                        .map(site -> context.product(site, Site.class).latitude())
                        .orElse(0.0)
                + settings.get(EXTRAS).stream().mapToDouble(Double::doubleValue).sum();
        Offers offers = new Offers(
                DoubleStream.of(100 + 30 * price, 200 + 10 * price, 140 + 19 * price)
                        .map(cost -> cost * settings.get(FACTOR) + added)
                        .toArray(),
                settings.get(BUDGET));
        if (price > 8) {
            findings.add(Problem.warning("shop-dear", Place.NOWHERE, "Fuel is dear, at " + price + "."));
        }
        if (settings.get(FACTOR) > 10) {
            findings.add(
                    Problem.warning("shop-dear", Place.NOWHERE, "Labour is dear, at " + settings.get(FACTOR) + "."));
        }
        findings.say("Bought.");
        findings.add(Figure.of("warmth", "Warmth", settings.get(TEMPERATURE), "degC"));
        findings.add(Figure.of("cost", "Cost", offers.all()[offers.winner()], ""));
        return offers;
    }
}
