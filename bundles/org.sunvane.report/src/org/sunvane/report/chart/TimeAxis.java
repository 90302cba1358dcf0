package org.sunvane.report.chart;

import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.TickUnits;

/** A time axis whose ticks name their day. A year's months carry no year, which a typical year does not have. */
final class TimeAxis extends DateAxis {
    private static final long serialVersionUID = 1L;
    private static final double ABOUT_A_YEAR = 400 * 86_400_000.0;

    TimeAxis(String label) {
        super(label, TimeZone.getTimeZone(ZoneOffset.UTC), Locale.UK);
    }

    @Override
    protected void autoAdjustRange() {
        super.autoAdjustRange();
        TickUnits units = new TickUnits();
        add(units, DateTickUnitType.MINUTE, "d MMM HH:mm", 1, 5, 15, 30);
        add(units, DateTickUnitType.HOUR, "d MMM HH:mm", 1, 3, 6);
        add(units, DateTickUnitType.DAY, "d MMM", 1, 2, 7);
        add(units, DateTickUnitType.MONTH, getRange().getLength() > ABOUT_A_YEAR ? "MMM yyyy" : "MMM", 1, 2, 3, 6);
        add(units, DateTickUnitType.YEAR, "yyyy", 1, 2, 5, 10, 25, 50, 100, 1000);
        setStandardTickUnits(units);
    }

    private static void add(TickUnits units, DateTickUnitType type, String pattern, int... counts) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.ENGLISH);
        format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
        for (int count : counts) {
            units.add(new DateTickUnit(type, count, format));
        }
    }
}
