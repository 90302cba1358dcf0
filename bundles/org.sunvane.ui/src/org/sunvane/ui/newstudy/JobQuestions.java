package org.sunvane.ui.newstudy;

import static org.sunvane.ui.newstudy.Question.optional;
import static org.sunvane.ui.newstudy.Question.required;

import java.util.List;
import java.util.stream.Stream;
import org.sunvane.ui.newstudy.Part.Presence;
import org.sunvane.ui.newstudy.Question.Form;

/**
 * The questions about the parts of each job. Prices have no default here, since one that the user did not give would
 * decide the answer.
 */
final class JobQuestions {
    private JobQuestions() {}

    static List<Part> of(StudyJob job) {
        return switch (job) {
            case PV_YIELD ->
                List.of(new Part(
                        "pv",
                        "PV",
                        Presence.ALWAYS,
                        required("size", "Rated power", "kW", "5"),
                        optional("tilt", "Tilt, or best", "deg"),
                        optional("azimuth", "Azimuth (180 is south), or best", "deg"),
                        optional("mount", "Mount", ""),
                        optional("losses", "Losses", "%")));
            case WIND_YIELD ->
                List.of(wind(
                        Presence.ALWAYS,
                        optional("count", "Turbines", ""),
                        optional("roughness", "Roughness length", "m")));
            case GRID_PLANT ->
                List.of(
                        pv(),
                        battery(),
                        new Part(
                                "grid",
                                "Tariff",
                                Presence.ALWAYS,
                                required("import_price", "Import price", "per kWh", "0.30"),
                                required("export_price", "Export price", "per kWh", "0.08"),
                                optional("fixed_charge", "Fixed charge", "per month")),
                        economics());
            case OFF_GRID_PLANT ->
                List.of(
                        pv(),
                        battery(),
                        economics(),
                        wind(
                                Presence.UNTICKED,
                                optional("count", "Turbines to try", ""),
                                required("price", "Price", "per kW", "3500"),
                                upkeep("per kW")),
                        new Part(
                                "generator",
                                "Generator",
                                Presence.UNTICKED,
                                optional("size", "Sizes to try", "kW"),
                                required("price", "Price", "per kW", "400"),
                                required("fuel_price", "Fuel price", "per L", "1.50")),
                        new Part(
                                "",
                                "Reliability",
                                Presence.ALWAYS,
                                required("max_unmet", "Unmet load, at most", "%", "1")));
            case FROM_FILE, BLANK -> List.of();
        };
    }

    private static Part pv() {
        return new Part(
                "pv",
                "PV",
                Presence.TICKED,
                optional("size", "Sizes to try", "kW"),
                required("price", "Price", "per kW", "1200"),
                upkeep("per kW"),
                optional("tilt", "Tilt", "deg"),
                optional("azimuth", "Azimuth", "deg"));
    }

    private static Part battery() {
        return new Part(
                "battery",
                "Battery",
                Presence.TICKED,
                optional("size", "Sizes to try", "kWh"),
                required("price", "Price", "per kWh", "400"),
                upkeep("per kWh"));
    }

    private static Question upkeep(String unit) {
        return optional("upkeep", "Upkeep a year", unit);
    }

    private static Part wind(Presence presence, Question... more) {
        Stream<Question> turbine = Stream.of(
                optional("curve", "Power curve", Form.FILE),
                optional("rated_power", "or rated power", "kW"),
                optional("rated_speed", "at wind speed", "m/s"),
                required("hub", "Hub height", "m", "24"));
        return new Part(
                "wind",
                "Wind turbine",
                presence,
                Stream.concat(turbine, Stream.of(more)).toList());
    }

    private static Part economics() {
        return new Part(
                "economics",
                "Economics",
                Presence.ALWAYS,
                optional("currency", "Currency", Form.TEXT),
                optional("horizon", "Project life", "years"),
                optional("discount", "Real discount rate", "%"));
    }
}
