package org.sunvane.report.vector;

/** Writes coordinates, of which a chart has tens of thousands, quickly and with no exponent. */
final class Coordinates {
    /** Far outside any picture, and within what viewers can take. */
    private static final double LIMIT = 1e7;

    private Coordinates() {}

    /** To a hundredth. */
    static StringBuilder append(StringBuilder text, double value) {
        return append(text, value, 100);
    }

    /** To a millionth, for a factor that multiplies coordinates. */
    static StringBuilder appendFactor(StringBuilder text, double value) {
        return append(text, value, 1_000_000);
    }

    private static StringBuilder append(StringBuilder text, double value, int perUnit) {
        long parts = Math.round(Math.max(-LIMIT, Math.min(LIMIT, value)) * perUnit);
        if (parts < 0) {
            text.append('-');
        }
        text.append(Math.abs(parts) / perUnit);
        long rest = Math.abs(parts) % perUnit;
        if (rest > 0) {
            text.append('.');
        }
        for (int place = perUnit / 10; rest > 0; place /= 10) {
            text.append((char) ('0' + rest / place));
            rest %= place;
        }
        return text;
    }
}
