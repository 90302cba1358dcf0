package org.sunvane.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunvane.core.geo.Site;

/** Traits of providers' and instruments' downloads, in made-up files. Expected values follow from the texts. */
class DownloadsTest {
    private Read read;

    @BeforeEach
    void start(@TempDir Path folder) {
        read = new Read(folder);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 700})
    void aColumnThatOpensWithBlanksIsStillRead(int blanks) {
        TimeSeries series = read.series("time,temperature [degC],Pyranometer Global Radiation [W/m2]\n"
                + rows(
                        blanks + 2,
                        row -> LocalDateTime.of(2023, 6, 1, 0, 0).plusMinutes(row) + ",15,"
                                + (row < blanks ? "" : "400")));
        assertEquals(800, Read.sum(series.values(Variable.GHI)));
    }

    @Test
    void aHeaderMayNameOnlyTheFirstColumns() {
        TimeSeries series = read.series(",Year,DOY,MST,Logger [VDC],Global Horizontal [W/m^2],Case [deg C],Fan [rpm]\n"
                + "0,2020,32,1259,13.5,500.5,9,1,-7999,0\n0,2020,32,1300,13.5,501.5,9,1,-7999,0\n");
        assertEquals(LocalDateTime.of(2020, 2, 1, 12, 59), series.timeline().first());
        assertEquals(Optional.of(ZoneOffset.ofHours(-7)), series.timeline().offset());
        assertArrayEquals(new double[] {500.5, 501.5}, series.values(Variable.GHI));
        Read.says(read.notice(DataCodes.BAD_ROW, "8 names"), "10 cells");
    }

    @Test
    void furtherCellsThatMayBeDecimalsAreStillRefused() {
        read.refusal(DataCodes.BAD_ROW, "date,tmax [degC],tmin [degC]\n2020-01-01,5,5,1,5\n2020-01-02,6,5,2,5\n");
    }

    @Test
    void theSiteAndTheUnitsMayStandInSmallTablesAbove() {
        TimeSeries series = read.series("""
        Parameternamn;Beskrivning;Enhet
        Vindhastighet;medel 10 min;meter per sekund

        Från;Till;Höjd (meter över havet);Latitud (decimalgrader);Longitud (decimalgrader)
        1990-01-01 00:00:00;1999-12-31 23:59:59;10.0;58.5;15.0
        2000-01-01 00:00:00;2024-12-31 23:59:59;12.5;58.6;15.1

        Datum;Tid (UTC);Vindhastighet;Kvalitet
        """ + rows(12, row -> "2024-07-01;" + (10 + row) + ":00:00;4.5;G"));
        assertEquals(Optional.of(Site.of("data", 58.6, 15.1, 12.5)), series.site());
        assertEquals(List.of(), read.warnings());
    }

    @Test
    void anElevationMayBeGivenAboveSeaLevel() {
        TimeSeries series = read.series(
                "Location: 100E 200N, Lat 52.5 Lon -3.5, 301 metres amsl\nyyyy mm tmax\n1959 1 4.5\n1959 2 7.3\n");
        assertEquals(Optional.of(Site.of("data", 52.5, -3.5, 301)), series.site());
    }

    @Test
    void zerosForBothCoordinatesAreWarnedOf() {
        String table = "\n\ndate,wind [m/s]\n2020-01-01,5\n2020-01-02,6\n";
        read.series("Latitude = N 0.000000\nLongitude = E 0.000000" + table);
        read.notice(DataCodes.IMPLAUSIBLE_VALUE, "both 0");
        read.series("Latitude = 0\nLongitude = 32.5" + table);
        assertEquals(List.of(), read.warnings());
    }

    @Test
    void theSunsHeightIsNotOfferedAsRadiation() {
        read.series(
                "Nominal power of the PV system (c-Si) (kWp):\t4.0\ntime,P,H_sun,T2m\n20200601:1010,2000,55,20\n20200601:1110,3000,60,21\n");
        assertEquals(
                List.of(),
                read.log().notices().stream()
                        .filter(notice -> notice.message().contains("H_sun"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "000", ".0"})
    void unixTimesGoOnPast2026(String ending) {
        long start = 1_801_008_000;
        TimeSeries series = read.series(
                "timestamp,load [kW]\n" + rows(48, row -> start + 3600L * row + ending + "," + (1 + row % 3)));
        assertEquals(
                LocalDateTime.ofEpochSecond(start, 0, ZoneOffset.UTC),
                series.timeline().first());
        assertEquals(48, series.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"area in cm²: 0.5", "AREA IN CM²: 0.5", "AREA IN MM2: 50", "Area [M2]: 0.00005", "AREA: 50 MM²"})
    void anAreaMayHaveItsUnitAfterInAndInCapitals(String area) {
        MeasuredCurve curve = read.curves("sample: cell 7\t" + area
                        + "\nvoltage in V\tcurrent density in mA/cm²\n0\t30\n0.2\t29.9\n0.4\t29\n0.5\t20\n0.6\t0\n")
                .get(0);
        assertEquals(0.015, curve.current()[0], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ELEVATION (FT): 5000", "ELEVATION IN FT: 5000", "ELEVATION: 5000 FT"})
    void anElevationMayHaveItsUnitInCapitals(String elevation) {
        TimeSeries series = read.series("LATITUDE: 40.1\nLONGITUDE: -105.2\n" + elevation
                + "\ndate,tmax [degC]\n2020-01-01,3\n2020-01-02,4\n2020-01-03,5\n");
        assertEquals(5000 * 0.3048, series.site().orElseThrow().elevation().orElseThrow(), 1e-9);
    }

    @Test
    void aNoBreakSpacePartsANameFromItsUnit() {
        MeasuredCurve curve = read.curves("voltage in mV\tcurrent in mA\n0\t30\n200\t29.9\n400\t29\n500\t20\n600\t0\n"
                        .replace(' ', '\u00A0'))
                .get(0);
        assertArrayEquals(new double[] {0.6, 0.03}, new double[] {curve.voltage()[4], curve.current()[0]}, 1e-12);
    }

    @Test
    void pointsAtTheComplianceLimitAreWarnedOf() {
        String curve = "V [V],I [mA]\n0,-4\n0.5,-3.9\n0.9,-3\n1.1,0.5\n1.2,3\n";
        read.curves(curve + "1.3,5.0006\n1.35,5.0005\n1.4,5.0006\n");
        read.notice(DataCodes.IMPLAUSIBLE_VALUE, "compliance");
        read.curves(curve + "1.3,5\n1.35,6\n1.4,7\n");
        assertEquals(List.of(), read.warnings());
    }

    @Test
    void aListOfProductsIsNeitherCurvesNorACecLibrary() {
        String products = rows(8, row -> "model " + row + "," + (200 + 10 * row) + "," + (9 + row % 3));
        read.refusal(DataCodes.NO_DATA, "Name,Voltage [V],Current [A]\n" + products);
        Read.says(
                read.refusal(DataCodes.WRONG_CONTENTS, "Name,Vnom,Imax\nUnits,V,A\n[0],inv_v,inv_i\n" + products),
                "one of SAM's libraries");
    }

    @Test
    void aChoiceOfColumnsNamesItsQuantity() {
        read.series("date,tmin [degC],Tmin (°C)\n2020-01-01,1,2\n2020-01-02,2,3\n");
        read.notice(DataCodes.ASSUMED, "could hold the daily minimum temperature,");
    }
}
