package org.sunvane.analysis.pv.fit;

import java.time.LocalDateTime;
import java.util.Optional;
import org.sunvane.core.problem.Place;
import org.sunvane.core.settings.Value;
import org.sunvane.pv.KeyPoints;
import org.sunvane.pv.Wiring;
import org.sunvane.pv.fit.Curve;
import org.sunvane.pv.fit.MeasuredPoints;

/**
 * A curve ready to be fitted, with the study's and the file's word on it joined. What neither gives is NaN.
 *
 * @param temperature [°C]
 * @param irradiance [W/m²]
 * @param area of one cell [cm²]
 * @param dusk the current below which it is night for this device, or 0 if that cannot be told [A]
 * @param whole the curve before any points were left out of it
 * @param descending whether it was swept from open circuit towards short circuit
 */
record Sample(
        String name,
        Place place,
        Curve curve,
        boolean dark,
        Wiring wiring,
        double temperature,
        double irradiance,
        double area,
        Optional<LocalDateTime> time,
        double dusk,
        Curve whole,
        boolean descending) {
    private static final double SQUARE_METRES = 1e-4;

    /** As a tester reads them off the curve. */
    KeyPoints measured() {
        return MeasuredPoints.of(whole);
    }

    /** A power over the light that falls on the cells; NaN without their area or the irradiance. */
    double efficiency(double power) {
        double light = irradiance * area * SQUARE_METRES * wiring.cells() * wiring.strings();
        return light > 0 ? power / light : Double.NaN;
    }

    /** The name as a study writes it under {@code curves}. */
    String quotedName() {
        return Value.Text.quote(name);
    }
}
