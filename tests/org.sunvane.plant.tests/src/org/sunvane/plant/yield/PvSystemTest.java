package org.sunvane.plant.yield;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.core.run.Progress;
import org.sunvane.plant.time.Frame;
import org.sunvane.radiation.sun.IrradianceSeries;
import org.sunvane.radiation.sun.Plane;
import org.sunvane.radiation.sun.Reflection;
import org.sunvane.radiation.sun.SkyModel;
import org.sunvane.radiation.sun.SunPath;
import org.sunvane.radiation.sun.SunTrack;

/** The whole chain as a library, with no study and no file. Expected numbers are independently computed unless marked. */
class PvSystemTest {
    private static final Frame YEAR =
            new Frame(LocalDateTime.of(2021, 1, 1, 0, 0), 3600, 8760, Optional.of(ZoneOffset.UTC), false);
    private static final PvWeather WEATHER = halfTheLightOfSpace(50);
    private static final DcModel MODEL = new DcModel(
            SkyModel.PEREZ,
            Optional.empty(),
            Reflection.PHYSICAL,
            CellTemperature.Faiman.OPEN_RACK,
            ModuleResponse.rated(-0.004));

    @Test
    void aFlatIdealArrayGivesTheHorizontalIrradiation() {
        DcModel ideal = new DcModel(
                SkyModel.ISOTROPIC,
                Optional.empty(),
                Reflection.NONE,
                CellTemperature.Faiman.OPEN_RACK,
                ModuleResponse.rated(0));
        PvYield output = new PvSystem(List.of(fixed(1, 0, 180)), ideal, PvLosses.of(new PvLosses.Share("wiring", 0.1)))
                .simulate(WEATHER, Progress.NONE);
        double horizontal = Arrays.stream(WEATHER.light().ghi()).sum() / 1000;
        double refraction = 0.002;
        assertEquals(0.9 * horizontal, new EnergySeries(YEAR, output.power()).yearly(), refraction * horizontal);
        assertEquals(0.9, output.performanceRatio(), 1e-12);
    }

    @Test
    void subarraysAddByTheirSharesBeforeOneInverterClips() {
        double[] east = simulate(PvLosses.of(), fixed(1, 40, 90)).power();
        double[] west = simulate(PvLosses.of(), fixed(1, 40, 270)).power();
        Inverter small = new Inverter.PvWatts(2.5, 0.96);
        PvYield both = simulate(PvLosses.of().with(small), fixed(0.25, 40, 90), fixed(0.75, 40, 270));
        assertArrayEquals(
                IntStream.range(0, 8760)
                        .mapToDouble(row -> small.ac(0.25 * east[row] + 0.75 * west[row], Double.NaN))
                        .toArray(),
                both.power(),
                1e-12);
        assertEquals(0.4, Arrays.stream(both.power()).max().orElseThrow());
    }

    @Test
    void theBestPlaneBeatsAGridOnEitherSideOfTheEquator() {
        for (int latitude : new int[] {50, -30}) {
            PlaneSearch search = new PlaneSearch(fixed(1, 0, 0), MODEL, halfTheLightOfSpace(latitude), Progress.NONE);
            Plane best = search.best(OptionalDouble.empty(), OptionalDouble.empty());
            assertEquals(0, Math.IEEEremainder(best.azimuth() - (latitude > 0 ? 180 : 0), 360), 2);
            double most = search.meanPower(best);
            for (int tilt = 0; tilt <= 90; tilt += 5) {
                assertTrue(search.meanPower(new Plane(tilt, best.azimuth())) <= most, "tilt " + tilt);
            }
            assertEquals(
                    90,
                    search.best(OptionalDouble.empty(), OptionalDouble.of(90)).azimuth());
        }
    }

    @Test
    void aMonthlyLossTakesItsOwnMonth() {
        double[] shares = new double[12];
        shares[1] = 0.5;
        PvLosses snow = new PvLosses(
                Optional.empty(), Optional.of(CoverLoss.monthly(shares)), List.of(), Optional.empty(), List.of());
        double[] expected = new EnergySeries(
                        YEAR, simulate(PvLosses.of(), fixed(1, 30, 180)).power())
                .monthly();
        expected[1] /= 2;
        assertArrayEquals(
                expected,
                new EnergySeries(YEAR, simulate(snow, fixed(1, 30, 180)).power()).monthly(),
                1e-9);
    }

    /** By pvlib 0.16.1. */
    @ParameterizedTest
    @CsvSource({"0, 0", "5, 0", "20, 13.5118688721", "100, 91.9243548822", "1000, 960.4006226", "1100, 1000"})
    void matchesThePvWattsInverter(double dc, double ac) {
        assertEquals(ac, 1000 * new Inverter.PvWatts(1, 0.96).ac(dc / 1000, Double.NaN), 1e-6);
    }

    /** By pvlib 0.16.1, for the SMA SB3000TL-US-22. Far beyond its rating, pvlib's parabola turns down; the last row is the limit. */
    @ParameterizedTest
    @CsvSource({
        "400, 10, -0.915",
        "400, 300, 277.305337695",
        "220, 1500, 1449.37802581",
        "480, 1500, 1460.83280832",
        "220, 3100, 2992.7772464",
        "400, 4000, 3050",
        "400, 1e6, 3050"
    })
    void matchesTheSandiaInverter(double volts, double dc, double ac) {
        SandiaInverter listed =
                new SandiaInverter(3050, 3136.650146, 400, 19.489664, -3.56752e-6, -4.1e-5, 2.4e-5, -0.001669, 0.915);
        assertEquals(ac, 4000 * new Inverter.Sandia(listed, 4000, OptionalInt.of(10)).ac(dc / 4000, volts / 10), 1e-6);
    }

    private static PvYield simulate(PvLosses losses, Subarray... arrays) {
        return new PvSystem(List.of(arrays), MODEL, losses).simulate(WEATHER, Progress.NONE);
    }

    private static Subarray fixed(double share, double tilt, double azimuth) {
        return new Subarray(share, new Mount.Fixed(new Plane(tilt, azimuth)), OptionalDouble.empty(), 0);
    }

    private static PvWeather halfTheLightOfSpace(double latitude) {
        SunPath sun = new SunPath(
                new SunTrack(latitude, 0, 0),
                YEAR.start().toEpochSecond(ZoneOffset.UTC) + 1800,
                3600,
                8760,
                Progress.NONE);
        double[] ghi = IntStream.range(0, 8760)
                .mapToDouble(row -> sun.at(row).extraterrestrialHorizontal() / 2)
                .toArray();
        return new PvWeather(
                YEAR,
                new IrradianceSeries(sun, ghi, constant(Double.NaN), constant(Double.NaN)),
                constant(0.2),
                constant(10),
                constant(2));
    }

    private static double[] constant(double value) {
        return DoubleStream.generate(() -> value).limit(8760).toArray();
    }
}
