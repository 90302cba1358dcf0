package org.sunvane.data.date;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words that dates hold, in English, German, French, Spanish, Italian, Portuguese and Dutch. */
public final class DateWords {
    private static final List<String> MONTH_NAMES = List.of(
            "jan january januar janv janvier ene enero gen gennaio januari jän janeiro",
            "feb february februar fév févr février fev fevr fevrier febrero febbraio februari fevereiro",
            "mar march mär märz mrz maerz mars marzo mrt maart março",
            "apr april avr avril abr abril aprile",
            "may mai mayo mag maggio mei maio",
            "jun june juni juin junio giu giugno junho",
            "jul july juli juil juillet julio lug luglio julho",
            "aug august août aout ago agosto augustus",
            "sep sept september septembre septiembre set settembre setembro",
            "oct october okt oktober octobre octubre ott ottobre out outubro",
            "nov november novembre noviembre novembro",
            "dec december dez dezember déc décembre decembre dic diciembre dicembre dezembro");
    private static final Set<String> IGNORED = Set.of(("st nd rd th of de at uhr h 年 月 日 mon tue wed thu fri sat sun"
                    + " monday tuesday wednesday thursday friday saturday sunday mo di mi do fr sa so"
                    + " montag dienstag mittwoch donnerstag freitag samstag sonntag")
            .split(" "));
    /** Each zone with its lead over UTC [h]. CST and IST are left out, since each names several. */
    private static final String ZONE_NAMES = "z 0 utc 0 gmt 0 wet 0 west 1 bst 1 cet 1 mez 1 cest 2 mesz 2 eet 2 eest 3"
            + " aest 10 aedt 11 edt -4 est -5 cdt -5 mdt -6 mst -7 pdt -7 pst -8";

    private static final Map<String, Integer> ZONES = new HashMap<>();
    private static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
        String[] zones = ZONE_NAMES.split(" ");
        for (int i = 0; i < zones.length; i += 2) {
            ZONES.put(zones[i], 3600 * Integer.parseInt(zones[i + 1]));
        }
        for (int i = 0; i < MONTH_NAMES.size(); i++) {
            for (String name : MONTH_NAMES.get(i).split(" ")) {
                MONTHS.put(name, i + 1);
            }
        }
    }

    private DateWords() {}

    /** From 1 to 12, or {@link Moment#NONE}. */
    public static int month(String word) {
        return MONTHS.getOrDefault(word, Moment.NONE);
    }

    /** The lead over UTC [s], or {@link Moment#NONE}. */
    public static int zone(String word) {
        return ZONES.getOrDefault(word, Moment.NONE);
    }

    static boolean meansNothing(String word) {
        return IGNORED.contains(word);
    }
}
