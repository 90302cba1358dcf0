package org.sunvane.data;

import java.util.List;

/** What a time series may hold, each in one fixed unit whatever the file used. */
public enum Variable implements Field {
    GHI("radiation", "W/m2", "global radiation on the horizontal"),
    DNI("dni", "W/m2", "direct normal radiation"),
    DHI("dhi", "W/m2", "diffuse radiation on the horizontal"),
    /** Hours a day in daily and monthly records; hours within the row in shorter ones. */
    SUNSHINE("sunshine", "h", "sunshine duration"),
    TEMPERATURE("temperature", "degC", "air temperature"),
    TMAX("tmax", "degC", "daily maximum temperature"),
    TMIN("tmin", "degC", "daily minimum temperature"),
    DEW_POINT("dew_point", "degC", "dew point"),
    /** From 0 to 100. */
    HUMIDITY("humidity", "%", "relative humidity"),
    SPECIFIC_HUMIDITY("specific_humidity", "g/kg", "specific humidity"),
    PRESSURE("pressure", "hPa", "air pressure at the station"),
    SEA_LEVEL_PRESSURE("sea_level_pressure", "hPa", "air pressure reduced to sea level"),
    /** At {@link TimeSeries#windHeight}. */
    WIND_SPEED("wind", "m/s", "wind speed"),
    WIND_DIRECTION("wind_direction", "deg", "wind direction"),
    /** From 0 to 1. */
    ALBEDO("albedo", "", "ground albedo"),
    /** As for sunshine: a day's amount, or the row's in shorter records. */
    RAIN("rain", "mm", "precipitation"),
    /** From 0, clear, to 8, overcast; 9 where the sky could not be seen. */
    CLOUD_COVER("cloud_cover", "", "cloud cover in oktas"),
    LOAD("load", "kW", "electric load"),
    PV_YIELD("pv_yield", "kW/kW", "PV output per installed power"),
    WIND_YIELD("wind_yield", "kW/kW", "wind output per installed power"),
    IMPORT_PRICE("import_price", "per kWh", "price of energy from the grid"),
    EXPORT_PRICE("export_price", "per kWh", "price paid for energy fed into the grid");

    private final String key;
    private final String unit;
    private final String meaning;

    Variable(String key, String unit, String meaning) {
        this.key = key;
        this.unit = unit;
        this.meaning = meaning;
    }

    @Override
    public String key() {
        return key;
    }

    /** Radiation, load and yield are means over the row, so their units are those of power. */
    public String unit() {
        return unit;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    public boolean isRadiation() {
        return this == GHI || this == DNI || this == DHI;
    }

    /** Whether rows add up, where other variables are averaged. */
    public boolean isAmount() {
        return this == SUNSHINE || this == RAIN;
    }

    @Override
    public List<String> units() {
        return switch (this) {
            case GHI, DNI, DHI -> List.of("W/m2", "MJ/m2");
            case SUNSHINE -> List.of("h", "h/d");
            case RAIN -> List.of("mm", "mm/d");
            case LOAD -> List.of("kW", "kWh");
            case PV_YIELD, WIND_YIELD -> List.of("kW/kW", "kWh/kW", "kW", "kWh");
            case ALBEDO, CLOUD_COVER -> List.of("%");
            default -> List.of(unit);
        };
    }
}
