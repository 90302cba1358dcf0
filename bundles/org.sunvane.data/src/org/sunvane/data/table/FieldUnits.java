package org.sunvane.data.table;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sunvane.core.unit.Dimension;
import org.sunvane.core.unit.Unit;
import org.sunvane.data.Field;
import org.sunvane.data.Role;
import org.sunvane.data.Variable;

/** The units in which each field may be written. */
public final class FieldUnits {
    private FieldUnits() {}

    /** One unit of each dimension that serves, the usual one first; none for a field that is no quantity. */
    public static List<String> accepted(Field field) {
        if (field instanceof Variable variable) {
            return switch (variable) {
                case GHI, DNI, DHI -> List.of("W/m2", "MJ/m2");
                case SUNSHINE -> List.of("h", "h/d");
                case RAIN -> List.of("mm", "mm/d");
                case LOAD -> List.of("kW", "kWh");
                case PV_YIELD, WIND_YIELD -> List.of("kW/kW", "kWh/kW", "kW", "kWh");
                case ALBEDO, CLOUD_COVER -> List.of("%");
                default -> List.of(variable.unit());
            };
        }
        return switch ((Role) field) {
            case VOLTAGE -> List.of("V");
            case CURRENT -> List.of("A", "mA/cm2");
            case CELL_TEMPERATURE -> List.of("degC");
            case IRRADIANCE -> List.of("W/m2");
            case POWER -> List.of("kW");
            default -> List.of();
        };
    }

    /** The unit as it applies to the field, if it does. Radiation in "MJ" is meant per square metre. */
    public static Optional<Unit> fit(Field field, Unit unit) {
        if (field instanceof Variable variable
                && variable.isRadiation()
                && (is(unit, "J") || is(unit, "W") || is(unit, "J/d"))) {
            Unit area = Unit.of("m2");
            return Optional.of(
                    new Unit(unit.symbol() + "/m2", unit.dimension().times(area.dimension(), -1), unit.factor(), 0));
        }
        if (field == Variable.SUNSHINE
                && unit.dimension().equals(Dimension.NONE)
                && !unit.symbol().contains("/")) {
            return Optional.empty();
        }
        return Optional.of(unit).filter(given -> accepted(field).stream().anyMatch(like -> is(given, like)));
    }

    public static boolean is(Unit unit, String like) {
        return unit.convertsTo(Unit.of(like));
    }

    /** A conversion for many values. It divides where that is exact, so that 23 tenths are the 2.3 that one would type. */
    public static DoubleUnaryOperator conversion(Unit from, Unit to) {
        double shift = from.convert(0, to);
        Unit source = new Unit("", from.dimension(), from.factor(), 0);
        Unit target = new Unit("", to.dimension(), to.factor(), 0);
        double inverse = target.convert(1, source);
        double scale = source.convert(1, target);
        return inverse == Math.rint(inverse) ? value -> value / inverse + shift : value -> value * scale + shift;
    }
}
