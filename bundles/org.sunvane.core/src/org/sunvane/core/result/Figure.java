package org.sunvane.core.result;

import org.sunvane.core.problem.Numbers;
import org.sunvane.core.unit.Unit;

/**
 * A headline number.
 *
 * @param digits significant digits worth showing; result files keep them all
 * @param note a few words on what it refers to, or empty
 */
public record Figure(String label, double value, String unit, int digits, String note) {
    public static Figure of(String label, double value, String unit) {
        return new Figure(label, value, unit, 4, "");
    }

    public Figure withDigits(int significant) {
        return new Figure(label, value, unit, significant, note);
    }

    public Figure withNote(String text) {
        return new Figure(label, value, unit, digits, text);
    }

    /** The rounded value, without its unit. */
    public String number() {
        String shown = Column.Numeric.show(value, digits);
        return shown.matches("-?\\d{4}") ? Numbers.grouped(value) : shown;
    }

    /** The rounded value with its unit. */
    public String text() {
        return Numbers.withUnit(number(), Unit.typeset(unit));
    }
}
