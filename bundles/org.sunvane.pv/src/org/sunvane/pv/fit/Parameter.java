package org.sunvane.pv.fit;

import java.util.List;
import org.sunvane.pv.Cell;

/** The unknowns of the diode models, each for one cell. */
public enum Parameter {
    IPH("Iph", "A", -1),
    I01("I01", "A", 0),
    N1("n1", "", 0),
    I02("I02", "A", 1),
    N2("n2", "", 1),
    I03("I03", "A", 2),
    N3("n3", "", 2),
    RS("Rs", "ohm", -1),
    RSH("Rsh", "ohm", -1);

    private static final List<Parameter> SATURATIONS = List.of(I01, I02, I03);
    private static final List<Parameter> IDEALITIES = List.of(N1, N2, N3);

    private final String label;
    private final String unit;
    private final int diode;

    Parameter(String label, String unit, int diode) {
        this.label = label;
        this.unit = unit;
        this.diode = diode;
    }

    /** @param diode counted from 0 */
    public static Parameter saturation(int diode) {
        return SATURATIONS.get(diode);
    }

    /** @param diode counted from 0 */
    public static Parameter ideality(int diode) {
        return IDEALITIES.get(diode);
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The diode that it belongs to, counted from 0, or -1. */
    public int diode() {
        return diode;
    }

    public boolean isSaturation() {
        return diode >= 0 && this == saturation(diode);
    }

    public boolean isIdeality() {
        return diode >= 0 && this == ideality(diode);
    }

    /** Its value in a cell; NaN if the cell has no such diode. */
    public double of(Cell cell) {
        if (diode >= cell.diodes().size()) {
            return Double.NaN;
        }
        return switch (this) {
            case IPH -> cell.photocurrent();
            case I01, I02, I03 -> cell.diodes().get(diode).saturationCurrent();
            case N1, N2, N3 -> cell.diodes().get(diode).ideality();
            case RS -> cell.seriesResistance();
            case RSH -> cell.shuntResistance();
        };
    }
}
