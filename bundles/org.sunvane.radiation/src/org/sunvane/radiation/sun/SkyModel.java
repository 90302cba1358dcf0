package org.sunvane.radiation.sun;

import org.sunvane.core.settings.Described;

/** How the sky's diffuse light falls on a tilted plane. */
public enum SkyModel implements Described {
    ISOTROPIC(
            "The sky is equally bright all over (Liu and Jordan, 1963). It gives the least on a plane that faces the sun.") {
        @Override
        double diffuse(Plane plane, Irradiance light, SunPosition sun, double cosIncidence) {
            return light.dhi() * plane.skyView();
        }
    },
    HAY_DAVIES("Part of the diffuse light comes from around the sun (Hay and Davies, 1980).") {
        @Override
        double diffuse(Plane plane, Irradiance light, SunPosition sun, double cosIncidence) {
            double anisotropy = light.dni() / sun.extraterrestrial();
            double beamRatio = cosIncidence / Math.max(sun.cosApparentZenith(), COS_89);
            return light.dhi() * (anisotropy * beamRatio + Math.max(0, 1 - anisotropy) * plane.skyView());
        }
    },
    PEREZ("The sky is brighter around the sun and along the horizon (Perez et al., 1990).") {
        @Override
        double diffuse(Plane plane, Irradiance light, SunPosition sun, double cosIncidence) {
            return Perez.diffuse(plane, light, sun, cosIncidence);
        }
    };

    private static final double COS_89 = 0.01745;

    private final String help;

    SkyModel(String help) {
        this.help = help;
    }

    @Override
    public String help() {
        return help;
    }

    /**
     * @param cosIncidence 0 if the sun is behind the plane
     * @return [W/m²]
     */
    abstract double diffuse(Plane plane, Irradiance light, SunPosition sun, double cosIncidence);
}
