package org.sunvane.ui.newstudy;

import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.data.Variable;

/** What a new study is for. */
enum StudyJob {
    PV_YIELD("Estimate the yield of a PV array", "Energy by month, the losses, and P90.", "yield", "array"),
    WIND_YIELD(
            "Estimate the yield of a wind turbine",
            "Annual energy production, from a power curve or catalogue data.",
            "yield",
            "turbine"),
    GRID_PLANT(
            "Size PV and a battery on the grid",
            "The cheapest plant for a home or a business, under its tariff.",
            "sizing",
            "plant"),
    OFF_GRID_PLANT(
            "Size a stand-alone plant",
            "The cheapest mix of PV, wind, battery and generator for a load.",
            "sizing",
            "plant"),
    FROM_FILE(
            "Analyse a data file",
            "The analysis that suits it: a diode fit for I-V curves, a calibration for station records.",
            "",
            ""),
    BLANK("Write a study myself", "A small one that needs no data, to start from.", "", "");

    private final String title;
    private final String description;
    private final String kind;
    private final String name;

    StudyJob(String title, String description, String kind, String name) {
        this.title = title;
        this.description = description;
        this.kind = kind;
        this.name = name;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    /** The keyword of its analysis; empty if the wizard asks no questions for it. */
    String kind() {
        return kind;
    }

    String blockName() {
        return name;
    }

    boolean isInstalled() {
        return kind.isEmpty() || Catalog.installed().find(BlockKind.class, kind).isPresent();
    }

    boolean isSizing() {
        return this == GRID_PLANT || this == OFF_GRID_PLANT;
    }

    /** The start of the study's title and file name. */
    String subject() {
        return switch (this) {
            case PV_YIELD -> "PV yield";
            case WIND_YIELD -> "Wind yield";
            case GRID_PLANT -> "PV and battery";
            case OFF_GRID_PLANT -> "Stand-alone plant";
            case FROM_FILE, BLANK -> "New";
        };
    }

    /** What the weather must hold, whichever parts are chosen. */
    Variable needs() {
        return this == WIND_YIELD ? Variable.WIND_SPEED : Variable.GHI;
    }
}
