package org.sunvane.analysis.sizing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.sunvane.analysis.supply.SupplyKeys;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.result.Findings;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.Conditions;
import org.sunvane.plant.sizing.RepresentativePeriods;
import org.sunvane.plant.sizing.Scenario;
import org.sunvane.plant.time.Frame;
import org.sunvane.plant.time.Season;

/** The periods on which a study wants its designs tried. */
final class Scenarios {
    /** A scenario longer than this belongs to no season, unless it says so. */
    private static final double SEASON_YEARS = 92 / 365.0;

    private Scenarios() {}

    /** Empty if designs are tried on all the data. */
    static List<Scenario> of(Settings plant, Inputs inputs, Context context, Findings findings) {
        List<Settings> blocks = plant.sections(ScenarioKeys.SCENARIO);
        List<Scenario> scenarios = ScenarioKeys.picksSeasons(plant)
                ? picked(plant, inputs)
                : blocks.stream()
                        .map(block -> own(block, plant, inputsOf(block, plant, inputs, context, findings)))
                        .toList();
        if (!scenarios.isEmpty() && scenarios.stream().noneMatch(Scenario::hasLoad)) {
            throw Problem.error(
                            SizingCodes.NO_LOAD,
                            blocks.isEmpty()
                                    ? plant.place(ScenarioKeys.SCENARIOS)
                                    : blocks.get(0).place(),
                            "No scenario has any load, so there is nothing to size for. Choose other days, or size on the whole year.")
                    .stop();
        }
        return scenarios;
    }

    private static List<Scenario> picked(Settings plant, Inputs inputs) {
        List<Scenario> picked = RepresentativePeriods.pick(
                inputs.conditions(),
                inputs.frame(),
                inputs.hemisphere(),
                plant.get(ScenarioKeys.SCENARIO_DAYS),
                plant.get(ScenarioKeys.PER_SEASON));
        if (picked.isEmpty()) {
            throw Problem.error(
                            SizingCodes.SCENARIO,
                            plant.place(ScenarioKeys.SCENARIOS),
                            "No period of " + plant.text(ScenarioKeys.SCENARIO_DAYS)
                                    + " fits in the data, which runs " + Words.span(inputs.frame())
                                    + ". Shorten scenario_length, or set scenarios = year.")
                    .stop();
        }
        return picked;
    }

    private static Inputs inputsOf(Settings block, Settings plant, Inputs usual, Context context, Findings findings) {
        Settings changed = plant;
        if (block.has(ScenarioKeys.WEATHER)) {
            if (usual.supply().weather().isEmpty()) {
                findings.add(Problem.warning(
                        SizingCodes.UNUSED,
                        block.place(ScenarioKeys.WEATHER),
                        "weather has no effect, since no pv or wind block computes its output from weather."));
            }
            changed = changed.with(SupplyKeys.WEATHER, block, ScenarioKeys.WEATHER);
        }
        if (block.has(ScenarioKeys.LOAD)) {
            changed = changed.with(LoadKeys.LOAD, block, ScenarioKeys.LOAD);
        }
        try {
            return changed == plant ? usual : InputReader.read(changed, context, findings);
        } catch (ProblemException e) {
            throw e.map(problem -> problem.orAt(block.place()).within("scenario \"" + block.label() + '"'));
        }
    }

    private static Scenario own(Settings block, Settings plant, Inputs inputs) {
        Frame frame = inputs.frame();
        LocalDateTime start = block.find(ScenarioKeys.START)
                .map(day -> firstDay(day, frame).atStartOfDay())
                .orElse(frame.start());
        Optional<Integer> days = block.find(ScenarioKeys.LENGTH)
                .or(() -> block.find(ScenarioKeys.START).map(any -> plant.get(ScenarioKeys.SCENARIO_DAYS)));
        long from = frame.indexAt(start);
        long to = days.map(length -> from + (long) length * Frame.DAY / frame.step())
                .orElse((long) frame.steps());
        if (from < 0 || to > frame.steps()) {
            throw Problem.error(
                            SizingCodes.SCENARIO,
                            block.place(block.has(ScenarioKeys.START) ? ScenarioKeys.START : ScenarioKeys.LENGTH),
                            "The " + Numbers.count(days.orElseThrow(), "day") + " of scenario \"" + block.label()
                                    + "\" do not lie within the data, which runs " + Words.span(frame)
                                    + ". Change its start or its length.")
                    .stop();
        }
        Conditions conditions = inputs.conditions()
                .slice((int) from, (int) to)
                .scaled(
                        block.get(ScenarioKeys.LOAD_FACTOR),
                        block.get(ScenarioKeys.PV_FACTOR),
                        block.get(ScenarioKeys.WIND_FACTOR));

        Frame own =
                new Frame(frame.time((int) from), frame.step(), conditions.steps(), frame.offset(), frame.typical());
        Optional<Season> season = block.find(ScenarioKeys.SEASON)
                .or(() -> Optional.of(Season.of(own.time(own.steps() / 2).getMonth(), inputs.hemisphere()))
                        .filter(any -> own.years() <= SEASON_YEARS));
        return new Scenario(block.label(), season, block.get(ScenarioKeys.WEIGHT), conditions, own.years());
    }

    private static LocalDate firstDay(ScenarioKeys.Start start, Frame frame) {
        if (start.year().isPresent() && !frame.typical()) {
            return start.day().atYear(start.year().getAsInt());
        }
        LocalDate day = start.day().atYear(frame.start().getYear());
        return frame.indexAt(day.atStartOfDay()) < 0 ? start.day().atYear(day.getYear() + 1) : day;
    }
}
