package org.sunvane.radiation.model;

import java.util.List;
import java.util.Optional;
import org.sunvane.radiation.published.Presets;

/** A model with published coefficients, for places that have no radiation record to calibrate on. */
public record Preset(Candidate model, String help) {
    public static List<Preset> all() {
        return Presets.ALL;
    }

    /** Why a preset that the paper prints is not offered, if that is so for this name. */
    public static Optional<String> withheld(String name) {
        return Presets.withheld(name);
    }
}
