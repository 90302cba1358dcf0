package org.sunvane.analysis.sizing;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sunvane.core.geo.Site;
import org.sunvane.core.geo.Zones;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Settings;
import org.sunvane.plant.time.Frame;
import org.sunvane.plant.time.Signal;

/** The warnings that local times may be read on the wrong clock. */
final class ClockNotices {
    /** A clock further than this from solar time is unlikely to be the local one [h]. */
    private static final double LOCAL_WITHIN = 2;

    /** Half the width of a nautical time zone [h]. */
    private static final double HALF_ZONE = 0.5;

    /** A part of the study that is in local time, and where it stands. */
    private record LocalTimes(String name, Place place) {}

    private final Settings plant;
    private final Frame frame;
    private final Collection<Signal> loads;
    private final Consumer<Problem> notices;

    /** @param loads those that were measured */
    ClockNotices(Settings plant, Frame frame, Collection<Signal> loads, Consumer<Problem> notices) {
        this.plant = plant;
        this.frame = frame;
        this.loads = loads;
        this.notices = notices;
    }

    /** @param zoneIsNamed whether the site's zone comes from a site that the plant names, and not from its weather */
    void report(Optional<Site> site, boolean zoneIsNamed) {
        frame.offset().ifPresent(clock -> checkLocalTimes(clock, site, zoneIsNamed));
        loads.forEach(this::checkLoad);
    }

    /** With no zone for the site, local times are read on the data's clock. That is often UTC, and never has summer time. */
    private void checkLocalTimes(ZoneOffset clock, Optional<Site> site, boolean zoneIsNamed) {
        List<LocalTimes> local = localTimes();
        double apart = site.stream()
                .flatMapToDouble(known -> known.longitude().stream())
                .map(longitude -> Math.abs(Zones.solarLead(clock, longitude)))
                .findFirst()
                .orElse(0);
        // A weather file's header may give UTC for any place.
        boolean isKnown = site.flatMap(Site::zone)
                .filter(zone -> !zone.equals(ZoneOffset.UTC) || apart <= (zoneIsNamed ? LOCAL_WITHIN : HALF_ZONE))
                .isPresent();
        if (local.isEmpty() || isKnown) {
            return;
        }
        notices.accept(Problem.warning(
                SizingCodes.FOREIGN_CLOCK,
                local.get(0).place(),
                "The times of " + Names.and(local.stream().map(LocalTimes::name).toList()) + " are read as "
                        + Zones.describe(clock) + " all year"
                        + (zoneIsNamed ? "" : ", which is the clock of the data")
                        + (apart > HALF_ZONE
                                ? ". That is " + Words.amount(apart, "h") + " from the site's solar time"
                                : "")
                        + ". Name a site with the local time_zone, by site = ... in this block."));
    }

    private List<LocalTimes> localTimes() {
        List<LocalTimes> local = new ArrayList<>();
        boolean timed = LoadKeys.items(plant).stream()
                .flatMap(item -> item.sources().stream())
                .anyMatch(source -> source instanceof LoadKeys.Source.Timed use
                        && use.when().dependsOnClock());
        if (timed || loads.stream().anyMatch(load -> load.frame().offset().isEmpty())) {
            local.add(new LocalTimes("the load", LoadKeys.place(plant)));
        }
        GridKeys.in(plant).ifPresent(grid -> {
            if (GridKeys.tariffPeriods(grid).anyMatch(Recurrence::dependsOnClock)) {
                local.add(new LocalTimes("the tariff", grid.place()));
            }
            if (grid.has(OutageKeys.DAILY) || !grid.sections(OutageKeys.SCHEMA).isEmpty()) {
                local.add(new LocalTimes("the outages", grid.place()));
            }
        });
        return local;
    }

    /** A load from another part of the world keeps its instants, which puts its evening peak at another hour. */
    private void checkLoad(Signal load) {
        int own = load.frame().offset().map(ZoneOffset::getTotalSeconds).orElse(0);
        int simulated = frame.offset().map(ZoneOffset::getTotalSeconds).orElse(0);
        double apart = Math.abs(Math.IEEEremainder((own - simulated) / 3600.0, 24));
        // UTC says nothing of where a record was made.
        if (own != 0 && simulated != 0 && apart > LOCAL_WITHIN) {
            notices.accept(
                    Problem.warning(
                            SizingCodes.FOREIGN_CLOCK,
                            load.place(),
                            "This load's clock is " + Words.amount(apart, "h")
                                    + " from the plant's, so its peaks move by as much."
                                    + " If it is borrowed from another place and should keep its times of day, give its data block the plant's time_zone."));
        }
    }
}
