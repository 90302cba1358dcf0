package org.sunvane.data.read;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Settings;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataKeys;
import org.sunvane.data.Role;

/** Warns of keys that say nothing about what the files turned out to hold. */
final class UnusedKeys {
    private UnusedKeys() {}

    static void check(Settings settings, Contents.Kind kind, Consumer<Problem> notices) {
        for (Key<?> key : idle(kind).toList()) {
            if (settings.has(key)) {
                notices.accept(Problem.warning(
                        DataCodes.BAD_SETTING,
                        settings.place(key),
                        key.name() + " has no effect on " + kind.describe() + ". Remove it."));
            }
        }
    }

    private static Stream<Key<?>> idle(Contents.Kind kind) {
        List<Key<?>> records = List.of(
                DataKeys.STATION,
                DataKeys.TIME_ZONE,
                DataKeys.STAMP,
                DataKeys.STEP,
                DataKeys.START,
                DataKeys.WIND_HEIGHT,
                DataKeys.RATING,
                DataKeys.TENTHS,
                DataKeys.LOAD_COLUMNS,
                DataKeys.REGISTERS,
                DataKeys.RUNNING_TOTAL,
                DataKeys.YEARLY_LOAD);
        List<Key<?>> curves = List.of(
                DataKeys.AREA,
                DataKeys.DARK,
                DataKeys.CURVES,
                DataKeys.column(Role.CURVE),
                DataKeys.column(Role.VOLTAGE),
                DataKeys.column(Role.CURRENT),
                DataKeys.column(Role.CELL_TEMPERATURE),
                DataKeys.column(Role.IRRADIANCE));
        Stream<Key<?>> turbine = Stream.of(DataKeys.column(Role.POWER));
        return switch (kind) {
            case RECORDS -> Stream.concat(curves.stream(), turbine);
            case CURVES -> Stream.concat(records.stream(), turbine);
            case TURBINE -> Stream.concat(records.stream(), curves.stream());
        };
    }
}
