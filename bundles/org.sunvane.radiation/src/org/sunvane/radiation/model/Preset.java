package org.sunvane.radiation.model;

import java.util.List;
import org.sunvane.radiation.published.Presets;

/** A model with published coefficients, for places that have no radiation record to calibrate on. */
public record Preset(Candidate model, String help) {
    public static List<Preset> all() {
        return Presets.ALL;
    }
}
