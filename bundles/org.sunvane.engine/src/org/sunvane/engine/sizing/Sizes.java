package org.sunvane.engine.sizing;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Part;
import org.sunvane.plant.sizing.Space;
import org.sunvane.plant.sizing.StartingSizes;

/** The range of each part's size: as the study gives it, or chosen from the load. */
final class Sizes {
    private static final int USUAL_STEPS = 10;
    private static final int AUTOMATIC_STEPS = 20;
    private static final int GENERATOR_STEPS = 4;

    /** A source's automatic range ends where its mean output exceeds the mean load by this many times the load. */
    private static final double AUTOMATIC_RESERVE = 3;

    private static final double AUTOMATIC_DAYS = 5;

    private final Settings plant;
    private final Inputs inputs;
    private final StartingSizes start;
    private final Consumer<Problem> notices;

    Sizes(Settings plant, Inputs inputs, StartingSizes start, Consumer<Problem> notices) {
        this.plant = plant;
        this.inputs = inputs;
        this.start = start;
        this.notices = notices;
    }

    /** The most sizes that a grid has for a part, as far as the study alone tells. */
    static double mostValues(Settings plant, PartKeys keys) {
        if (isByAutonomy(plant, keys.part())) {
            return SizingKeys.autonomies(plant).count();
        }
        if (!plant.has(keys.schema())) {
            return 1;
        }
        return keys.sizedBy(plant)
                .map(key -> {
                    Range range = keys.in(plant).get(key);
                    return (key == PartKeys.COUNT ? range.orStep(1) : stepped(range)).count();
                })
                .orElse(1.0 + (keys.part() == Part.GENERATOR ? GENERATOR_STEPS : AUTOMATIC_STEPS));
    }

    /** Where the study sets a part's sizes, or would. */
    static Place place(Settings plant, Part part) {
        PartKeys keys = PartKeys.of(part);
        return isByAutonomy(plant, part)
                ? plant.place(SizingKeys.AUTONOMY)
                : keys.in(plant).place(keys.sizedBy(plant).orElse(keys.size()));
    }

    Space space() {
        return new Space(range(Part.PV), range(Part.WIND), range(Part.BATTERY), range(Part.GENERATOR));
    }

    /** In kW or kWh. It has a step, unless an optimizer is free to choose any size. */
    Range range(Part part) {
        PartKeys keys = PartKeys.of(part);
        Settings block = keys.in(plant);
        if (isByAutonomy(plant, part)) {
            return times(SizingKeys.autonomies(plant), start.battery(1));
        }
        if (!plant.has(keys.schema())) {
            return Range.of(0, 0);
        }
        if (block.has(PartKeys.COUNT)) {
            return times(block.get(PartKeys.COUNT).orStep(1), inputs.turbineKw().orElseThrow());
        }
        if (!block.has(keys.size())) {
            return told(part, automatic(part), "has no size, so it was searched");
        }
        Range written = block.get(keys.size());
        return written.isSingle() || written.step().isPresent() || plant.has(SizingKeys.OPTIMIZER)
                ? written
                : told(part, stepped(written), "has a size with no step, so it was searched");
    }

    private Range automatic(Part part) {
        double top = switch (part) {
            case PV -> start.totalPower(1, AUTOMATIC_RESERVE);
            case WIND -> start.totalPower(0, AUTOMATIC_RESERVE);
            case BATTERY -> start.battery(AUTOMATIC_DAYS);
            case GENERATOR -> inputs.conditions().peakLoad();
        };
        if (Double.isInfinite(top)) {
            throw Problem.error(
                            SizingCodes.NO_OUTPUT,
                            place(plant, part),
                            "The " + Words.name(part)
                                    + " gives no energy, so no size can be chosen for it. Check its data, or remove its block.")
                    .stop();
        }
        double step = roundUp(top / (part == Part.GENERATOR ? GENERATOR_STEPS : AUTOMATIC_STEPS));
        if (part == Part.WIND && inputs.turbineKw().isPresent()) {
            double rating = inputs.turbineKw().getAsDouble();
            step = product(Math.ceil(top / AUTOMATIC_STEPS / rating), rating);
        }
        return new Range(0, product(Math.ceil(top / step), step), OptionalDouble.of(step));
    }

    private Range told(Part part, Range range, String why) {
        notices.accept(Problem.info(
                SizingCodes.RANGE,
                place(plant, part),
                "The " + Types.word(part) + " block " + why + " over " + Numbers.show(range.low()) + " .. "
                        + Numbers.show(range.high(), part.unit()) + " step "
                        + Numbers.show(range.step().orElseThrow(), part.unit())
                        + ". Write such a size to choose your own."));
        return range;
    }

    private static boolean isByAutonomy(Settings plant, Part part) {
        return part == Part.BATTERY && plant.has(SizingKeys.AUTONOMY);
    }

    private static Range stepped(Range range) {
        return range.orStep((range.high() - range.low()) / USUAL_STEPS);
    }

    private static Range times(Range range, double factor) {
        return new Range(
                product(range.low(), factor),
                product(range.high(), factor),
                OptionalDouble.of(product(range.step().orElseThrow(), factor)));
    }

    /** In decimals, so that three turbines of 2.1 kW are 6.3 kW. */
    private static double product(double a, double b) {
        return BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)).doubleValue();
    }

    /** The next of 1, 2, 2.5 and 5 times a power of ten. */
    private static double roundUp(double value) {
        int exponent = (int) Math.floor(Math.log10(value));
        return DoubleStream.of(1, 2, 2.5, 5, 10, 20)
                .map(lead ->
                        BigDecimal.valueOf(lead).scaleByPowerOfTen(exponent).doubleValue())
                .filter(round -> round >= value)
                .findFirst()
                .orElseThrow();
    }
}
