package org.sunvane.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;

/** Writes studies, with their data, at a multiple of their usual size. */
record Workloads(Path folder) {
    static final int CURVES = 3585;
    private static final int YEARS = 20;
    private static final int MINUTES = 525_600;

    /** The outdoor curves, so many times over. */
    Path curves(int times) throws IOException {
        List<String> lines = Inputs.lines(Inputs.shared(Inputs.CURVES));
        try (Writer out = Files.newBufferedWriter(folder.resolve("curves" + times + ".csv"))) {
            out.write(lines.get(0) + "\n");
            for (int copy = 0; copy < times; copy++) {
                for (String line : lines.subList(1, lines.size())) {
                    int comma = line.indexOf(',');
                    out.write(
                            Integer.parseInt(line.substring(0, comma)) + 10_000 * copy + line.substring(comma) + "\n");
                }
            }
        }
        return study("curves" + times, "pvfit batch { data = made  cells = 36 }");
    }

    /** Twenty made-up years of daily records, so many times over, for every model that they allow. */
    Path days(int times) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(folder.resolve("days" + times + ".csv"))) {
            out.write("date,sunshine [h],radiation [MJ/m2],tmax [degC],tmin [degC]\n");
            LocalDate first = LocalDate.of(1820, 1, 1);
            for (LocalDate day :
                    first.datesUntil(first.plusYears((long) YEARS * times)).toList()) {
                double sunny = random.nextDouble();
                out.write(day + "," + tenths(11 * sunny) + "," + tenths(9 + 15 * sunny + 2 * random.nextDouble()) + ","
                        + tenths(26 + 6 * sunny + 3 * random.nextDouble()) + "," + tenths(20 + random.nextDouble())
                        + "\n");
            }
        }
        return study(
                "days" + times,
                "site equator { latitude = 0 deg  longitude = 0 deg }\nradiation all { site = equator  data = made  steps = daily, monthly }");
    }

    /** A made-up year of one-minute records, so many times over. */
    Path minutes(int times) throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("minutes" + times + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,temperature [degC],wind speed [m/s],pressure [hPa]\n");
            for (int minute = 0; minute < MINUTES * times; minute++) {
                out.write(LocalDateTime.of(2001, 1, 1, 0, 0).plusMinutes(minute) + ","
                        + tenths(5 + 10 * random.nextDouble()) + "," + tenths(12 * random.nextDouble()) + ","
                        + tenths(1000 + 20 * random.nextDouble()) + "\n");
            }
        }
        return file;
    }

    /** 100,000 designs for Ouessant, or so many times that. */
    Path designs(int times) throws IOException {
        return designs("designs" + times, 100 * times, "1800 kW");
    }

    /** For Ouessant: 1,000 pairs of PV and wind, each with so many batteries, and with those sizes of generator. */
    Path designs(String name, int batteries, String generators) throws IOException {
        Files.copy(Inputs.shared(Inputs.ISLAND), folder.resolve(name + ".csv"));
        return study(name, """
                sizing search {
                  load = made
                  pv { profile = made  size = 60 .. 6000 kW step 60 kW  price = 1200 per kW }
                  wind { profile = made  size = 360 .. 3600 kW step 360 kW  price = 3500 per kW }
                  battery { size = %s .. 20000 kWh step %<s kWh  price = 350 per kWh }
                  generator { size = %s  price = 400 per kW  fuel_price = 1 per L }
                  goal = cost
                }
                """.formatted(20_000 / batteries, generators));
    }

    /** 200 Monte Carlo cases of a sizing whose load is uncertain, or so many times that. */
    Path cases(int times) throws IOException {
        return Files.writeString(
                folder.resolve("cases" + times + ".study"),
                smallPlant("", "") + "sweep doubt { of = plant  draws = " + 200 * times
                        + "  vary \"load\" = normal(10 kWh/d, 1 kWh/d) }");
    }

    /** A sizing with a confidence over 20 drawn years, or so many times that. */
    Path years(int times) throws IOException {
        return Files.writeString(
                folder.resolve("years" + times + ".study"),
                smallPlant("draws = " + YEARS * times, "confidence = 90 %"));
    }

    private static String smallPlant(String weather, String sizing) {
        return """
                site farm { latitude = 20 deg  longitude = 78 deg  time_zone = "UTC+5" }
                weather year { site = farm  radiation = 5 kWh/m2/d  temperature = 25 degC  %s }
                sizing plant {
                  weather = year
                  load = 10 kWh/d
                  pv { size = 1 .. 8 kW step 0.5 kW  price = 1000 per kW }
                  battery { size = 4 .. 40 kWh step 2 kWh  price = 300 per kWh }
                  goal = cost
                  max_unmet = 0.01
                  %s
                }
                """.formatted(weather, sizing);
    }

    private Path study(String name, String blocks) throws IOException {
        return Files.writeString(folder.resolve(name + ".study"), "data made = \"" + name + ".csv\"\n" + blocks);
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
