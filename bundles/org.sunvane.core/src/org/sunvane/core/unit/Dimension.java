package org.sunvane.core.unit;

/** Powers of the base quantities. Angle counts as one, so that degrees are never taken for a plain number. */
public record Dimension(int length, int mass, int time, int current, int temperature, int angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0);

    /** This dimension times another raised to a power. */
    public Dimension times(Dimension other, int power) {
        return new Dimension(
                length + power * other.length,
                mass + power * other.mass,
                time + power * other.time,
                current + power * other.current,
                temperature + power * other.temperature,
                angle + power * other.angle);
    }
}
