package org.sunvane.analysis.sizing;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Range;
import org.sunvane.core.settings.Settings;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.sizing.Choices;
import org.sunvane.plant.sizing.DesignSpace;
import org.sunvane.plant.sizing.StartingSizes;

/** The range of each part's size: as the study gives it, or chosen from the load. */
final class Sizes {
    /** The only size of a component that is absent. */
    private static final Choices NONE = Choices.of(Range.of(0, 0));

    private static final int DEFAULT_STEPS = 10;
    private static final int AUTOMATIC_STEPS = 20;
    private static final int POWER_STEPS = 4;

    /** A source's automatic range ends where its mean output exceeds the mean load by this many times the load. */
    private static final double AUTOMATIC_RESERVE = 3;

    private static final double AUTOMATIC_DAYS = 5;
    private static final double AUTOMATIC_DAYS_ON_GRID = 1.5;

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

    /** The most sizes that a grid has for a component, as far as the study alone tells. */
    static double maxSizes(Settings plant, ComponentKeys keys) {
        if (isByAutonomy(plant, keys.component())) {
            return SizingKeys.autonomies(plant).count();
        }
        if (!plant.has(keys.schema())) {
            return 1;
        }
        return keys.sizedBy(plant)
                .map(key -> {
                    Choices sizes = keys.in(plant).get(key);
                    return (key == ComponentKeys.COUNT ? sizes.orStep(1) : stepped(sizes)).count();
                })
                .orElse(1.0 + automaticSteps(keys.component()));
    }

    /** Where the study sets a part's sizes, or would. */
    static Place place(Settings plant, Component component) {
        ComponentKeys keys = ComponentKeys.of(component);
        return isByAutonomy(plant, component)
                ? plant.place(SizingKeys.AUTONOMY)
                : keys.in(plant).place(keys.sizedBy(plant).orElse(keys.size()));
    }

    /** The components whose sizes come from here. In the solar-share search, those of the others follow from the load. */
    static List<Component> searched(Settings plant) {
        return SizingKeys.isSolarShareSearch(plant)
                ? List.of(Component.GENERATOR, Component.CONVERTER)
                : List.of(Component.values());
    }

    DesignSpace space() {
        Map<Component, Choices> sizes = new EnumMap<>(Component.class);
        for (Component component : Component.values()) {
            sizes.put(component, searched(plant).contains(component) ? choices(component) : NONE);
        }
        return new DesignSpace(sizes, ControlKeys.controls(plant));
    }

    /** In kW or kWh. They are continuous only for an optimizer. */
    private Choices choices(Component component) {
        ComponentKeys keys = ComponentKeys.of(component);
        Settings block = keys.in(plant);
        if (isByAutonomy(plant, component)) {
            return Choices.of(SizingKeys.autonomies(plant)).times(start.battery(1));
        }
        if (!plant.has(keys.schema())) {
            return NONE;
        }
        if (block.has(ComponentKeys.COUNT)) {
            return block.get(ComponentKeys.COUNT)
                    .orStep(1)
                    .times(inputs.turbineKw().orElseThrow());
        }
        if (!block.has(keys.size())) {
            return noted(component, automatic(component), "has no size");
        }
        Choices written = block.get(keys.size());
        return written.isContinuous() && !plant.has(SizingKeys.OPTIMIZER)
                ? noted(component, stepped(written), "has a size with no step")
                : written;
    }

    private Choices automatic(Component component) {
        double top = switch (component) {
            case PV -> start.totalPower(1, AUTOMATIC_RESERVE);
            case WIND -> start.totalPower(0, AUTOMATIC_RESERVE);
            case BATTERY -> start.battery(plant.has(GridKeys.SCHEMA) ? AUTOMATIC_DAYS_ON_GRID : AUTOMATIC_DAYS);
            case GENERATOR, CONVERTER -> inputs.conditions().peakLoad();
        };
        if (Double.isInfinite(top)) {
            throw Problem.error(
                            SizingCodes.NO_OUTPUT,
                            place(plant, component),
                            "The " + Words.name(component)
                                    + " gives no energy, so no size can be chosen for it. Check its data, or remove its block.")
                    .stop();
        }
        double step = roundUp(top / automaticSteps(component));
        if (component == Component.WIND && inputs.turbineKw().isPresent()) {
            double rating = inputs.turbineKw().getAsDouble();
            return upTo(top / rating, Math.ceil(top / rating / AUTOMATIC_STEPS)).times(rating);
        }
        return upTo(top, step);
    }

    private static int automaticSteps(Component component) {
        return component == Component.GENERATOR || component == Component.CONVERTER ? POWER_STEPS : AUTOMATIC_STEPS;
    }

    /** From 0 to the first step that reaches the top. */
    private static Choices upTo(double top, double step) {
        return Choices.of(Range.of(0, Math.ceil(top / step))).orStep(1).times(step);
    }

    private Choices noted(Component component, Choices sizes, String why) {
        double step = (sizes.largest() - sizes.smallest()) / (sizes.count() - 1);
        notices.accept(Problem.info(
                SizingCodes.RANGE,
                place(plant, component),
                "The " + Types.word(component) + " block " + why + ", so it was searched over "
                        + Numbers.show(sizes.smallest()) + " .. "
                        + Numbers.show(sizes.largest(), component.unit()) + " step "
                        + Numbers.withUnit(Numbers.significant(step, 10), component.unit())
                        + ". Write such a size to choose your own."));
        return sizes;
    }

    private static boolean isByAutonomy(Settings plant, Component component) {
        return component == Component.BATTERY && plant.has(SizingKeys.AUTONOMY);
    }

    private static Choices stepped(Choices sizes) {
        return sizes.orStep((sizes.largest() - sizes.smallest()) / DEFAULT_STEPS);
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
