package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.sizing.Assessment;
import org.sunvane.plant.sizing.Assessor;
import org.sunvane.plant.sizing.ConfirmedDesigns;
import org.sunvane.plant.sizing.Goal;
import org.sunvane.plant.sizing.SizingProblem;

/**
 * The plant that the user already owns: each component with a price of 0, at the smallest size searched.
 *
 * @param owned those components
 * @param alone how they do with nothing added, but for a converter that they need
 */
record ExistingPlant(Configuration owned, Assessment alone) {
    /** Empty if nothing is owned that could serve a load, or if there is nothing to compare it with. */
    static Optional<ExistingPlant> of(
            SizingProblem problem, Search search, ConfirmedDesigns confirmed, Assessor assessor, Progress progress) {
        Assessment winner = search.ranking().winner();
        Configuration owned = sized(
                part -> problem.costs().prices().of(part).investment() == 0
                        ? search.space().choices(part).smallest()
                        : 0,
                winner.design());
        boolean serves =
                Stream.of(Component.PV, Component.WIND, Component.GENERATOR).anyMatch(owned::has)
                        || problem.isOnGrid() && owned.has(Component.BATTERY);
        boolean isKept =
                Stream.of(Component.values()).allMatch(part -> winner.design().size(part) >= owned.size(part));
        if (!serves || !isKept || !search.compares() && Configuration.BY_SIZE.compare(owned, winner.design()) == 0) {
            return Optional.empty();
        }
        // PV on the DC bus gives nothing without a converter, so those of the nearest designs are tried too.
        Function<Configuration, Configuration> withConverterOf = other ->
                sized(part -> (part == Component.CONVERTER && !owned.has(part) ? other : owned).size(part), other);
        Stream<Configuration> alike = search.ranking().bestOfEachArchitecture().stream()
                .map(Assessment::design)
                .filter(design -> design.architecture().equals(owned.architecture()));
        List<Configuration> candidates = Stream.concat(Stream.of(winner.design(), owned), alike)
                .map(withConverterOf)
                .distinct()
                .toList();
        return assessor.assess(confirmed.confirm(assessor, candidates, progress)).stream()
                .min(Assessment.order(Goal.COST))
                .map(alone -> new ExistingPlant(owned, alone));
    }

    /** The sizes by which a design exceeds this plant. */
    Configuration additionIn(Configuration design) {
        return sized(part -> Math.max(0, design.size(part) - alone.design().size(part)), design);
    }

    boolean isExtendedBy(Configuration design) {
        return Stream.of(Component.values()).anyMatch(additionIn(design)::has);
    }

    private static Configuration sized(ToDoubleFunction<Component> size, Configuration controlledLike) {
        return new Configuration(
                size.applyAsDouble(Component.PV),
                size.applyAsDouble(Component.WIND),
                size.applyAsDouble(Component.BATTERY),
                size.applyAsDouble(Component.GENERATOR),
                size.applyAsDouble(Component.CONVERTER),
                controlledLike.control());
    }
}
