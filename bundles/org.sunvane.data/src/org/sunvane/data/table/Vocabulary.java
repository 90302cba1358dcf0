package org.sunvane.data.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Field;
import org.sunvane.data.Role;
import org.sunvane.data.Variable;

/** The usual names of columns. Case, accents, punctuation and words such as "mean" make no difference. */
public final class Vocabulary {
    private static final Pattern BOUNDARY = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern HEIGHT =
            Pattern.compile("(?i)(?<![\\d.])(\\d{1,3}(?:\\.\\d)?)[ _]?m(?:et(?:er|re)s?)?(?![\\p{L}\\d/])");
    private static final Set<String> FILLERS = Set.of(
            "mean",
            "avg",
            "ave",
            "average",
            "daily",
            "hourly",
            "monthly",
            "total",
            "tot",
            "sum",
            "of",
            "the",
            "at",
            "in",
            "measured",
            "observed",
            "obs",
            "air",
            "ambient",
            "amb",
            "outdoor",
            "outside",
            "out",
            "mittel",
            "mittlere",
            "utc",
            "gmt",
            "local",
            "lst",
            "value");
    private static final Map<String, String> SYNONYMS = Map.of(
            "maximum",
            "max",
            "minimum",
            "min",
            "temperature",
            "t",
            "temp",
            "t",
            "temperatur",
            "t",
            "temperatura",
            "t",
            "temperatuur",
            "t",
            "irradiance",
            "radiation",
            "irradiation",
            "radiation",
            "rad",
            "radiation");
    private static final Map<String, List<Field>> NAMES = new HashMap<>();

    static {
        add(
                Role.DATE,
                "date datum fecha data datetime timestamp timestamps dateandtime dates yyyymmdd yyyymm yyyymmddhh"
                        + " messdatum zeitstempel zeitpunkt datumzeit datumuhrzeit dateheure yearmonth start starttime startdate"
                        + " timestart timestampstart intervalstart periodstart end endtime timeend timestampend intervalend periodend"
                        + " epoch unixtime horodate");
        add(Role.TIME, "time zeit uhrzeit heure hora ora tijd timeday hhmm clock");
        add(Role.YEAR, "year yr yyyy jahr annee ano anno jaar rok");
        add(Role.MONTH, "month mo mon mm monat mois mes mese maand");
        add(Role.DAY, "day dy dd daymonth tag jour dia giorno dag");
        add(Role.DAY_OF_YEAR, "doy dayyear dayofyear yday jday julianday daynumber");
        add(Role.HOUR, "hour hr hh hourday houryear hourending stunde uur");
        add(Role.MINUTE, "minute min mn minuten");
        add(Role.SECOND, "second sec ss");
        add(Role.STATION_ID, "station stn stationid stationsid stationname");
        add(Role.CURVE, "curve curveid curveno curvenumber curvename sweep sweepid scan trace kurve");
        add(Role.VOLTAGE, "v u ewe voltage volt volts spannung tension tensione voltaje tensao bias potential vmeas");
        add(
                Role.CURRENT,
                "i j current amps strom stromstarke courant corriente corrente currentdensity stromdichte imeas");
        add(
                Role.CELL_TEMPERATURE,
                "tcell cellt tc tmod tmodule modulet tm panelt tpanel zelltemperatur modultemperatur");
        add(
                Variable.GHI,
                "ghi g gh radiation global globalradiation globalhorizontal globalhorizontalradiation solarradiation"
                        + " globalsolarradiation solar srad rs insolation shortwaveradiation swdown globalstrahlung strahlung"
                        + " einstrahlung globalestraling straling rayonnement rayonnementglobal radiacion radiacionglobal radiacionsolar"
                        + " radiazione glorad globalsolarexposure slrw slrwavg");
        add(
                Role.IRRADIANCE,
                "radiation g e ee poa poaglobal poaradiation gpoa effectiveradiation intensity einstrahlung"
                        + " bestrahlungsstarke");
        add(Variable.DNI, "dni bni dn beam directnormal directnormalradiation beamradiation");
        add(
                Variable.DHI,
                "dhi dif df diffuse diffuseradiation diffusehorizontal diffusehorizontalradiation diffusstrahlung");
        add(
                Variable.SUNSHINE,
                "sunshine sun sunshineduration sunshinehours sunhours hourssunshine brightsunshine"
                        + " brightsunshinehours ssh ssd bss bssh sonne dureedinsolation sonnenschein sonnenscheindauer sonnenstunden zonneschijn"
                        + " zonneschijnduur ensoleillement horassol");
        add(
                Variable.TEMPERATURE,
                "t ta airtc airtcavg tair tamb tavg tmean tdry airtemp drybulb drybulbt lufttemperatur aussentemperatur");
        add(Variable.TMAX, "tmax maxt tx maxtemp tempmax hight hochsttemperatur maximaltemperatur tmaxima tmaximale");
        add(Variable.TMIN, "tmin mint tn mintemp tempmin lowt tiefsttemperatur minimaltemperatur tminima tminimale");
        add(Variable.DEW_POINT, "dewpoint dewpointt tdew td dewpt taupunkt");
        add(
                Variable.HUMIDITY,
                "humidity hum rh rhum relativehumidity relhumidity relhum luftfeuchte luftfeuchtigkeit feuchte"
                        + " relativefeuchte relfeuchte humidite humedad humedadrelativa");
        add(Variable.SPECIFIC_HUMIDITY, "specifichumidity qv");
        add(
                Variable.PRESSURE,
                "pressure bp pres press stationpressure surfacepressure atmosphericpressure barometricpressure"
                        + " luftdruck druck luchtdruk pression presion");
        add(Variable.SEA_LEVEL_PRESSURE, "sealevelpressure pressuremsl slp mslp msl qnh qff");
        add(
                Variable.WIND_SPEED,
                "wind windspeed windvelocity ws wspd wdsp speed windgeschwindigkeit windsnelheid vent"
                        + " vitessevent vitesseduvent viento velocidadviento vwind");
        add(Variable.WIND_DIRECTION, "winddirection direction winddir wd wdir windrichtung windrichting");
        add(Variable.ALBEDO, "albedo surfacealbedo groundalbedo");
        add(Variable.RAIN, "rain rainfall precipitation precip prcp niederschlag neerslag pluie lluvia");
        add(Variable.CLOUD_COVER, "cloud clouds cloudcover cloudiness cloudamount bedeckung bedeckungsgrad bewolkung");
        add(
                Variable.LOAD,
                "load demand consumption usage electricload electricalload electricitydemand powerdemand loaddemand"
                        + " electricityconsumption energyconsumption powerconsumption generalconsumption gc last verbrauch"
                        + " stromverbrauch lastgang verbruik consommation consumo carga");
        add(Variable.PV_YIELD, "pv pvyield pvoutput pvprofile pvpower pvproduction solar solaryield");
        add(Variable.WIND_YIELD, "wind windyield windoutput windprofile windpower");
        add(Role.POWER, "power p wirkleistung poweroutput output electricalpower leistung puissance potencia vermogen");
    }

    private Vocabulary() {}

    /** What a column of that name may hold, likeliest first. */
    public static List<Field> fields(String name) {
        List<String> words = words(HEIGHT.matcher(name).replaceAll(" ")).stream()
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .filter(word -> !FILLERS.contains(word))
                .toList();
        List<Field> fields = NAMES.get(String.join("", words(name)));
        if (fields == null) {
            fields = NAMES.get(String.join("", words));
        }
        if (fields == null && words.size() == 2) {
            fields = NAMES.get(words.get(1) + words.get(0));
        }
        return fields == null ? List.of() : fields;
    }

    /** The same, with the letters of the literature, which mean something only beside their unit. */
    static List<Field> fields(String name, Unit unit) {
        if (name.matches("H[gm]?|Q") && (FieldUnits.is(unit, "MJ/m2") || FieldUnits.is(unit, "W/m2"))) {
            return List.of(Variable.GHI);
        }
        return name.matches("[nS]") && unit.symbol().matches("h(/d)?") ? List.of(Variable.SUNSHINE) : fields(name);
    }

    /** In lower case, without accents. */
    public static List<String> words(String name) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        return BOUNDARY.splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The height in a name such as WS10M or "wind at 50 m" [m]. */
    public static OptionalDouble height(String name) {
        Matcher matcher = HEIGHT.matcher(name);
        return matcher.find() && Double.parseDouble(matcher.group(1)) > 0
                ? OptionalDouble.of(Double.parseDouble(matcher.group(1)))
                : OptionalDouble.empty();
    }

    private static void add(Field field, String names) {
        for (String name : names.split(" ")) {
            NAMES.merge(
                    name,
                    List.of(field),
                    (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
        }
    }
}
