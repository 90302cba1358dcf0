package org.sunvane.data.time;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words that dates hold, in English, German, French, Spanish, Italian and Dutch. */
final class DateWords {
    private static final List<String> MONTH_NAMES = List.of(
            "jan january januar janv janvier ene enero gen gennaio januari jän",
            "feb february februar fév févr février fev fevr fevrier febrero febbraio februari",
            "mar march mär märz mrz maerz mars marzo mrt maart",
            "apr april avr avril abr abril aprile",
            "may mai mayo mag maggio mei",
            "jun june juni juin junio giu giugno",
            "jul july juli juil juillet julio lug luglio",
            "aug august août aout ago agosto augustus",
            "sep sept september septembre septiembre set settembre",
            "oct october okt oktober octobre octubre ott ottobre",
            "nov november novembre noviembre",
            "dec december dez dezember déc décembre decembre dic diciembre dicembre");
    private static final Set<String> IDLE = Set.of(
            "st",
            "nd",
            "rd",
            "th",
            "of",
            "de",
            "at",
            "uhr",
            "h",
            "mon",
            "tue",
            "wed",
            "thu",
            "fri",
            "sat",
            "sun",
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday",
            "年",
            "月",
            "日");
    private static final Map<String, Integer> ZONES =
            Map.of("z", 0, "utc", 0, "gmt", 0, "cet", 3600, "mez", 3600, "cest", 7200, "mesz", 7200);
    private static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
        for (int i = 0; i < MONTH_NAMES.size(); i++) {
            for (String name : MONTH_NAMES.get(i).split(" ")) {
                MONTHS.put(name, i + 1);
            }
        }
    }

    private DateWords() {}

    /** From 1 to 12, or {@link Moment#NONE}. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, Moment.NONE);
    }

    /** The lead over UTC [s], or {@link Moment#NONE}. */
    static int zone(String word) {
        return ZONES.getOrDefault(word, Moment.NONE);
    }

    static boolean meansNothing(String word) {
        return IDLE.contains(word);
    }
}
