package org.sunvane.engine.radiation;

import java.util.function.BiFunction;
import org.sunvane.core.problem.Place;
import org.sunvane.radiation.Element;
import org.sunvane.radiation.station.Records;
import org.sunvane.radiation.station.Screening;
import org.sunvane.radiation.station.Station;

/**
 * One station of an analysis, read and screened.
 *
 * @param name its site's, made unique within the analysis
 * @param prefix opens a message with the name, if the analysis has several stations
 * @param typical whether its years are only placeholders
 * @param origins where the value of an element in a row was read
 */
record Source(
        String name,
        String prefix,
        Place place,
        Screening screening,
        boolean typical,
        BiFunction<Element, Integer, Place> origins) {
    Station station() {
        return screening.station();
    }

    Records records() {
        return station().records();
    }

    String label(int row) {
        return Wording.period(records().step(), records().start(row), typical);
    }
}
