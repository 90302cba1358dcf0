package org.sunvane.analysis.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Described;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Labelled;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.plant.quality.Criterion;
import org.sunvane.plant.quality.Priorities;

/** The {@code priorities} block: pairwise comparisons of the three criteria. */
final class PriorityKeys {
    /** Saaty's scale in words, with the paper's names for 3, 4 and 5. */
    enum Preference implements Described {
        EQUAL,
        EQUAL_WEAK,
        WEAK,
        WEAK_SIGNIFICANT,
        SIGNIFICANT,
        SIGNIFICANT_STRONG,
        STRONG,
        STRONG_ABSOLUTE,
        ABSOLUTE;

        double value() {
            return ordinal() + 1;
        }

        @Override
        public String help() {
            return Numbers.show(value()) + " on Saaty's scale of 1 to 9.";
        }
    }

    /** The paper's example, with its last comparison lowered from 3 to make it consistent. */
    private static final Priorities DEFAULT = new Priorities(5, 4, 2);

    private static final ValueType<Double> STRENGTH = Types.either(
            Types.choice(Preference.class).map(Preference::value),
            Types.number().between(0.11, 9).advising("Saaty's scale runs from 1/9 to 9."));

    private static final List<Key<Double>> KEYS =
            Stream.of(Criterion.values()).map(PriorityKeys::key).toList();

    static final Schema SCHEMA = Schema.of(
                    "priorities",
                    "Weights for the quality J, from comparisons in pairs. Give three, or two and let the third follow. Without this block,"
                            + " continuity over utilisation is 5, continuity over payback 4, and utilisation over payback 2.")
            .withKeys(KEYS)
            .withRule(PriorityKeys::check);

    /** A comparison as the study writes it, which may be the reverse of its pair. */
    private record Written(Labelled<Double> entry, boolean reversed) {
        double value() {
            return reversed ? 1 / entry.value() : entry.value();
        }
    }

    private PriorityKeys() {}

    /** Needs no comparison, or at least two. */
    static Priorities priorities(Settings block) {
        double[] given = Priorities.pairs().stream()
                .mapToDouble(pair -> find(block, pair).map(Written::value).orElse(Double.NaN))
                .toArray();
        if (Arrays.stream(given).allMatch(Double::isNaN)) {
            return DEFAULT;
        }
        return new Priorities(
                Double.isNaN(given[0]) ? given[1] / given[2] : given[0],
                Double.isNaN(given[1]) ? given[0] * given[2] : given[1],
                Double.isNaN(given[2]) ? given[1] / given[0] : given[2]);
    }

    private static Key<Double> key(Criterion criterion) {
        List<String> others = Stream.of(Criterion.values())
                .filter(other -> other != criterion)
                .map(Types::word)
                .toList();
        String meaning = switch (criterion) {
            case CONTINUITY -> "an unbroken supply";
            case UTILISATION -> "spilling little energy";
            case PAYBACK -> "a short payback";
        };
        return Key.compared(
                Types.word(criterion),
                others,
                STRENGTH,
                "How much more " + meaning + " matters than the other criterion.");
    }

    private static Optional<Written> find(Settings block, Priorities.Pair pair) {
        return entry(block, pair.first(), pair.second())
                .map(entry -> new Written(entry, false))
                .or(() -> entry(block, pair.second(), pair.first()).map(entry -> new Written(entry, true)));
    }

    private static Optional<Labelled<Double>> entry(Settings block, Criterion first, Criterion second) {
        return block.all(KEYS.get(first.ordinal())).stream()
                .filter(entry -> entry.label().equals(Types.word(second)))
                .findFirst();
    }

    private static void check(Settings block, Consumer<Problem> problems) {
        List<String> absent = Priorities.pairs().stream()
                .filter(pair -> find(block, pair).isEmpty())
                .map(pair -> title(pair, false))
                .toList();
        if (absent.size() == 2) {
            problems.accept(Problem.error(
                    Codes.MISSING_KEY,
                    block.place(),
                    "One comparison cannot weigh three criteria. Add " + Names.or(absent) + "."));
            return;
        }
        Priorities priorities = priorities(block);
        if (priorities.consistencyRatio() > Priorities.CONSISTENT) {
            Priorities.Revision revision = priorities.revision();
            Written written = find(block, revision.pair()).orElseThrow();
            String value = Numbers.significant(written.reversed ? 1 / revision.value() : revision.value(), 3);
            String message = "The priorities contradict each other: their consistency ratio is "
                    + Numbers.fixed(priorities.consistencyRatio(), 2) + ", above 0.10. Revisit "
                    + title(revision.pair(), written.reversed) + ": " + value + " in place of "
                    + Numbers.show(written.entry.value()) + " would bring the ratio to "
                    + Numbers.fixed(revision.revised().consistencyRatio(), 2) + ".";
            problems.accept(Problem.warning(SizingCodes.INCONSISTENT, written.entry.place(), message)
                    .with(Fix.replaceWith(value)));
        }
    }

    private static String title(Priorities.Pair pair, boolean reversed) {
        return Types.word(reversed ? pair.second() : pair.first()) + " over "
                + Types.word(reversed ? pair.first() : pair.second());
    }
}
