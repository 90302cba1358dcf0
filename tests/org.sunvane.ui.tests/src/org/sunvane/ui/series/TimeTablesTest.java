package org.sunvane.ui.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.result.Table;

class TimeTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019-01-01 00:00,2019-01-01 01:00,2019-01-01 02:00                   | true
            2019-01-01T00:00+01:00,2019-01-01T01:00+01:00,2019-01-01T02:00+01:00 | true
            2015-01,2015-02,2015-03                                              | true
            2015-01,2015-01,2015-02                                              | false
            2015-01,2015-02,2015-02-03                                           | false
            Jan,Feb,Mar                                                          | false
            1234-56,1234-57,1234-58                                              | false
            2024-02-28,2024-02-30,2024-03-01                                     | false
            2024-01,2024-0x,2024-11                                              | false
            """)
    void aTableIsATimeSeriesIfItsTimesAreRealAndRise(String texts, boolean expected) {
        assertEquals(expected, TimeTables.isTimeSeries(table(texts)));
    }

    @Test
    void hoursStayEvenWhereTheClockChanges() {
        TimeTable autumn =
                TimeTables.of(table("1970-01-01 02:00+02:00,1970-01-01 02:00+01:00,1970-01-01 03:00+01:00"), List.of());

        assertEquals("UTC+02:00", autumn.clock());
        assertArrayEquals(new double[] {2 * 3600, 3 * 3600, 4 * 3600}, autumn.seconds());
    }

    private static Table table(String times) {
        return Table.of("log", "Log", List.of(times.split(",")))
                .text("time", text -> text)
                .number("load", "kW", text -> 1)
                .build();
    }
}
