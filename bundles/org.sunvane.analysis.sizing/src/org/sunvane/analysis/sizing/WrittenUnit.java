package org.sunvane.analysis.sizing;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sunvane.core.unit.Unit;

/** Finds the unit in which a study wrote a quantity, where that means more than its dimension. */
final class WrittenUnit {
    private static final Pattern NUMBER = Pattern.compile("^[-+]?[\\d.]+(?:[eE][-+]?\\d+)?");

    private WrittenUnit() {}

    /** Empty if it has none. */
    static Optional<Unit> of(String quantity) {
        String unit = NUMBER.matcher(quantity).replaceFirst("");
        return unit.isBlank() ? Optional.empty() : Unit.parse(unit);
    }
}
