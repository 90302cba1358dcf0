package org.sunvane.radiation.sun;

/**
 * Sunlight on a tilted plane, by where it comes from [W/m²].
 *
 * @param incidence between the sun and the plane's normal; above 90 if the sun is behind it [deg]
 */
public record PlaneIrradiance(double beam, double sky, double ground, double incidence) {
    public double total() {
        return beam + sky + ground;
    }
}
