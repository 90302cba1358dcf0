package org.sunvane.data.check;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.time.LocalDate;

/** The sun's place to about half a degree, which is enough for checks: the series of Spencer (1971). */
public final class SolarGeometry {
    private static final double SOLAR_CONSTANT = 1366.1;
    private static final double DAY = SECONDS_PER_DAY;

    private final double latitude;
    private long day = Long.MIN_VALUE;
    private double declination;
    private double eccentricityFactor;
    private double equationOfTime;

    /** @param latitude [deg] */
    SolarGeometry(double latitude) {
        this.latitude = Math.toRadians(latitude);
    }

    /** True less mean solar time on a day [s]. */
    public static double equationOfTime(LocalDate date) {
        SolarGeometry sun = new SolarGeometry(0);
        sun.moveTo(date.toEpochDay());
        return sun.equationOfTime * DAY / (2 * Math.PI);
    }

    /** @param meanSolar local mean solar time [s since 1970] */
    double cosZenith(double meanSolar) {
        moveTo((long) Math.floor(meanSolar / DAY));
        double hourAngle = 2 * Math.PI * (meanSolar / DAY - day - 0.5) + equationOfTime;
        return Math.sin(latitude) * Math.sin(declination)
                + Math.cos(latitude) * Math.cos(declination) * Math.cos(hourAngle);
    }

    /** From sunrise to sunset, without refraction [h]. */
    double dayLength(long epochDay) {
        return 24 * sunset(epochDay) / Math.PI;
    }

    /** For as long as refraction shows the sun's upper edge, down to 0.833 degrees below the horizon [h]. */
    double visibleDayLength(long epochDay) {
        moveTo(epochDay);
        double cosine = (Math.sin(Math.toRadians(-0.833)) - Math.sin(latitude) * Math.sin(declination))
                / (Math.cos(latitude) * Math.cos(declination));
        return 24 * Math.acos(Math.max(-1, Math.min(1, cosine))) / Math.PI;
    }

    /** The day's mean on a horizontal plane above the atmosphere [W/m²]. */
    double extraterrestrial(long epochDay) {
        double sunset = sunset(epochDay);
        return SOLAR_CONSTANT
                * eccentricityFactor
                / Math.PI
                * (sunset * Math.sin(latitude) * Math.sin(declination)
                        + Math.cos(latitude) * Math.cos(declination) * Math.sin(sunset));
    }

    /** Facing the sun above the atmosphere, on the day last asked about [W/m²]. */
    double normal() {
        return SOLAR_CONSTANT * eccentricityFactor;
    }

    private double sunset(long epochDay) {
        moveTo(epochDay);
        return Math.acos(Math.max(-1, Math.min(1, -Math.tan(latitude) * Math.tan(declination))));
    }

    private void moveTo(long epochDay) {
        if (epochDay != day) {
            day = epochDay;
            double angle = 2 * Math.PI * (LocalDate.ofEpochDay(epochDay).getDayOfYear() - 1) / 365;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double cos2 = Math.cos(2 * angle);
            double sin2 = Math.sin(2 * angle);
            declination = 0.006918
                    - 0.399912 * cos
                    + 0.070257 * sin
                    - 0.006758 * cos2
                    + 0.000907 * sin2
                    - 0.002697 * Math.cos(3 * angle)
                    + 0.00148 * Math.sin(3 * angle);
            eccentricityFactor = 1.00011 + 0.034221 * cos + 0.00128 * sin + 0.000719 * cos2 + 0.000077 * sin2;
            equationOfTime = 0.0000075 + 0.001868 * cos - 0.032077 * sin - 0.014615 * cos2 - 0.040849 * sin2;
        }
    }
}
