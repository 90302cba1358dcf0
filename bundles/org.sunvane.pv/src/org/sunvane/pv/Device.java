package org.sunvane.pv;

import java.util.Arrays;
import java.util.List;
import org.sunvane.core.problem.Require;
import org.sunvane.pv.circuit.Circuit;

/**
 * A cell or a module under fixed conditions. Currents are positive when it generates.
 *
 * @param temperature of the cells [°C]
 */
public record Device(Cell cell, Wiring wiring, double temperature) {
    public Device {
        Require.positive("kT/q", Conditions.thermalVoltage(temperature), "V");
    }

    /** The one cell that behaves as the whole device does: its n is that of a cell times the cells in series. */
    public Cell lumped() {
        double ratio = (double) wiring.cells() / wiring.strings();
        List<Diode> diodes = cell.diodes().stream()
                .map(diode ->
                        new Diode(diode.saturationCurrent() * wiring.strings(), diode.ideality() * wiring.cells()))
                .toList();
        return new Cell(
                cell.photocurrent() * wiring.strings(),
                diodes,
                cell.seriesResistance() * ratio,
                cell.shuntResistance() * ratio);
    }

    /** The current [A] at a terminal voltage [V]. */
    public double current(double voltage) {
        return currents(new double[] {voltage})[0];
    }

    /** The current [A] at each terminal voltage [V]. */
    public double[] currents(double[] voltages) {
        Circuit circuit = Circuit.of(cell, temperature);
        return Arrays.stream(voltages)
                .map(voltage -> wiring.strings() * circuit.current(voltage / wiring.cells(), 0))
                .toArray();
    }

    /** All zero without light. Voc is infinite if neither a diode nor the shunt can carry the photocurrent. */
    public KeyPoints keyPoints() {
        KeyPoints one = Circuit.of(cell, temperature).keyPoints();
        return new KeyPoints(
                one.isc() * wiring.strings(),
                one.voc() * wiring.cells(),
                one.imp() * wiring.strings(),
                one.vmp() * wiring.cells());
    }
}
