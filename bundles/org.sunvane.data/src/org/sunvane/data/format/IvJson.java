package org.sunvane.data.format;

import static org.sunvane.core.unit.Constants.ZERO_CELSIUS;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.Numbers;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.MeasuredCurve;
import org.sunvane.data.Source;
import org.sunvane.data.curve.IvScan;
import org.sunvane.data.curve.Sweeps;
import org.sunvane.data.date.DateText;
import org.sunvane.data.text.Doubles;
import org.sunvane.data.text.NumberReader;
import org.sunvane.data.text.SizeChecks;
import org.sunvane.data.time.Stamps;

/** The JSON layout of the ivcurves benchmark (C. Hansen, Sandia). */
@Component(service = DataFormat.class)
public final class IvJson implements DataFormat {

    @Override
    public String name() {
        return "iv_json";
    }

    @Override
    public String help() {
        return "I-V curves in the JSON layout of Sandia's ivcurves: \"IV Curves\", each with \"Voltages\", \"Currents\" and a temperature in K.";
    }

    @Override
    public boolean recognises(List<String> opening) {
        return TabularFormat.firstLine(opening).matches("(?s)\\{\\s*(\"[^\"]*\"\\s*:.*)?");
    }

    /** It answers for all JSON that no other format claims. */
    @Override
    public boolean isLastResort() {
        return true;
    }

    @Override
    public Contents read(Source source) throws IOException {
        List<IvScan> sweeps = new ArrayList<>();
        Doubles cells = new Doubles();
        Json.read(source, json -> {
            json.beginObject();
            while (json.hasNext()) {
                switch (json.nextName()) {
                    case "cells_in_series" -> cells.add(number(json));
                    case "IV Curves" -> readCurves(json, sweeps, source);
                    default -> json.skipValue();
                }
            }
            json.endObject();
        });
        if (sweeps.isEmpty()) {
            throw source.error(
                    DataCodes.NO_DATA,
                    0,
                    "The file holds no records or curves: it is JSON without a list \"IV Curves\". Export its data as CSV.");
        }
        double series = cells.size() > 0 ? cells.get(0) : Double.NaN;
        return Sweeps.settle(
                sweeps.stream().map(sweep -> withCells(sweep, series)).toList(), source);
    }

    private static void readCurves(JsonReader json, List<IvScan> sweeps, Source source) throws IOException {
        long values = 0;
        json.beginArray();
        while (json.hasNext()) {
            IvScan sweep = readCurve(json, String.valueOf(sweeps.size() + 1), source);
            sweeps.add(sweep);
            values += 2L * sweep.voltage().length;
            SizeChecks.checkCurves(sweeps.size(), source.place(sweep.line()));
            SizeChecks.checkValues(values, source.place(sweep.line()));
        }
        json.endArray();
    }

    private static IvScan readCurve(JsonReader json, String position, Source source) throws IOException {
        json.beginObject();
        int line = Json.line(json);
        String name = position;
        double[] voltage = {};
        double[] current = {};
        double temperature = Double.NaN;
        double irradiance = Double.NaN;
        Optional<LocalDateTime> time = Optional.empty();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "Index" -> name = Json.text(json);
                case "Voltages" -> voltage = numbers(json, source);
                case "Currents" -> current = numbers(json, source);
                case "Temperature" -> temperature = number(json);
                case "Irradiance" -> irradiance = number(json);
                case "Datetime" ->
                    time = DateText.lone(Json.text(json))
                            .filter(moment -> Stamps.time(0).compareTo(moment) != 0);
                default -> json.skipValue();
            }
        }
        json.endObject();
        if (voltage.length != current.length) {
            throw source.error(
                    DataCodes.BAD_ROW,
                    line,
                    "This curve has " + voltage.length + " voltages and " + current.length
                            + " currents. Give it as many of each.");
        }
        if (temperature < 100) {
            throw source.error(
                    DataCodes.IMPLAUSIBLE_VALUE,
                    line,
                    "This curve's temperature is " + Numbers.show(temperature, "K")
                            + ". The likely cause is degC; the format needs K.");
        }
        double celsius = Double.isNaN(temperature)
                ? temperature
                : BigDecimal.valueOf(temperature)
                        .subtract(BigDecimal.valueOf(ZERO_CELSIUS))
                        .doubleValue();
        return new IvScan(
                name,
                voltage,
                current,
                false,
                false,
                IvScan.conditions(celsius, irradiance, time, Double.NaN, Double.NaN),
                line);
    }

    private static IvScan withCells(IvScan sweep, double cells) {
        MeasuredCurve.Conditions given = sweep.conditions();
        return new IvScan(
                sweep.name(),
                sweep.voltage(),
                sweep.current(),
                false,
                false,
                IvScan.conditions(
                        given.temperature().orElse(Double.NaN),
                        given.irradiance().orElse(Double.NaN),
                        given.time(),
                        Double.NaN,
                        cells),
                sweep.line());
    }

    private static double[] numbers(JsonReader json, Source source) throws IOException {
        Doubles values = new Doubles();
        json.beginArray();
        while (json.hasNext()) {
            values.add(json.nextDouble());
            SizeChecks.checkRows(values.size(), 1, source, 0);
        }
        json.endArray();
        return values.take();
    }

    private static double number(JsonReader json) throws IOException {
        String text = Json.text(json);
        double value = NumberReader.loose(text);
        if (Double.isNaN(value) && !NumberReader.isMissingWord(text)) {
            throw new NumberFormatException(text);
        }
        return value;
    }
}
