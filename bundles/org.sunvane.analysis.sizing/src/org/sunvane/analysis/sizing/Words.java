package org.sunvane.analysis.sizing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Tone;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Architecture;
import org.sunvane.plant.BatteryStrategy;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.Control;
import org.sunvane.plant.GeneratorStrategy;
import org.sunvane.plant.PeakTarget;
import org.sunvane.plant.economics.Payment;
import org.sunvane.plant.sizing.SensitivityCase;
import org.sunvane.plant.time.Frame;

/** How a sizing's report names things. */
final class Words {
    private static final DateTimeFormatter DATED = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter TYPICAL = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private Words() {}

    static String name(Component component) {
        return component == Component.PV ? "PV" : Types.word(component);
    }

    /** What has the same colour in every chart. */
    static Subject subject(Component component) {
        return switch (component) {
            case PV -> Tone.SUN;
            case WIND -> Tone.WIND;
            case BATTERY -> Tone.STORAGE;
            case GENERATOR -> Tone.FUEL;
            case CONVERTER -> Subject.CONVERTER;
        };
    }

    /** The kind of a plant off the grid: "PV only", "mixed", "PV-diesel". */
    static String sources(Architecture plant) {
        if (!plant.pv() && !plant.wind()) {
            return plant.generator() ? plant.battery() ? "generator and battery" : "generator alone" : "no PV or wind";
        }
        if (plant.generator()) {
            return (plant.pv() ? "PV-" : "") + (plant.wind() ? "wind-" : "") + "diesel";
        }
        return plant.pv() && plant.wind() ? "mixed" : plant.pv() ? "PV only" : "wind only";
    }

    /** "PV, wind and battery". */
    static String components(Architecture plant, boolean onGrid) {
        List<String> names = names(plant);
        if (names.isEmpty()) {
            return onGrid ? "grid alone" : "nothing";
        }
        return names.size() == 1 ? names.get(0) + (onGrid ? " only" : " alone") : Names.and(names);
    }

    /** A plant with some component, in a sentence: "PV-only plant", "plant with PV and battery". */
    static String plant(Architecture plant) {
        List<String> names = names(plant);
        return names.size() == 1 ? names.get(0) + "-only plant" : "plant with " + Names.and(names);
    }

    private static List<String> names(Architecture plant) {
        List<Boolean> has = List.of(plant.pv(), plant.wind(), plant.battery(), plant.generator());
        return IntStream.range(0, has.size())
                .filter(has::get)
                .mapToObj(i -> name(Component.values()[i]))
                .toList();
    }

    static String name(GeneratorStrategy strategy) {
        return Types.word(strategy).replace('_', ' ');
    }

    static String name(BatteryStrategy strategy) {
        return Types.word(strategy).replace("self_", "self-").replace('_', ' ');
    }

    static String batteryControl(Control control) {
        return name(control.battery())
                + (target(control).isEmpty() ? "" : ", with a peak target of " + target(control));
    }

    /** Empty where none is in force. */
    static String target(Control control) {
        PeakTarget target = control.target();
        if (control.battery() == BatteryStrategy.SELF_CONSUMPTION || target.equals(PeakTarget.NONE)) {
            return "";
        }
        return target.share() > 0 ? Numbers.percent(target.share()) : amount(target.power(), "kW");
    }

    static String heading(Payment.Kind kind) {
        return kind == Payment.Kind.UPKEEP ? "O&M" : capitalised(Types.word(kind));
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String yesOrNo(boolean truth) {
        return truth ? "yes" : "no";
    }

    static String days(double count) {
        return amount(count, count == 1 ? "day" : "days");
    }

    static String energy(double kwh) {
        return kwh > 0 ? amount(kwh, "kWh") : "nothing";
    }

    static String name(SensitivityCase.Factor factor) {
        return Types.word(factor).replace("pv", "PV").replace('_', ' ');
    }

    /** Three significant digits, or all the whole ones with thousands marked. */
    static String amount(double value, String unit) {
        return Numbers.withUnit(Math.abs(value) >= 1000 ? many(value) : Numbers.significant(value, 3), unit);
    }

    /** A count that may be too large to write out. */
    static String many(double count) {
        return Math.abs(count) < 1e15 ? Numbers.grouped(count) : Numbers.significant(count, 3);
    }

    static String size(Component component, double size) {
        return size >= 1000
                ? amount(size, component.unit())
                : Numbers.withUnit(Numbers.significant(size, 4), component.unit());
    }

    /** A share in per cent, with no exponent however small it is. */
    static String share(double share) {
        return share > 0 && share < 1e-5 ? "under 0.001 %" : Numbers.percent(share);
    }

    static String signed(double share) {
        return (share > 0 ? "+" : "") + Numbers.percent(share);
    }

    static String day(LocalDateTime time, Frame frame) {
        return (frame.typical() ? TYPICAL : DATED).format(time);
    }

    static String span(Frame frame) {
        return "from " + day(frame.start(), frame) + " to " + day(frame.time(frame.steps() - 1), frame);
    }

    static String design(Configuration design, OptionalDouble turbineKw) {
        List<String> parts = new ArrayList<>();
        if (design.pv() > 0) {
            parts.add(size(Component.PV, design.pv()) + " of PV");
        }
        if (design.wind() > 0) {
            double turbines = design.wind() / turbineKw.orElse(Double.NaN);
            parts.add(
                    turbines > 0.5 && Math.abs(turbines - Math.rint(turbines)) < 1e-9
                            ? Numbers.count(Math.round(turbines), "wind turbine") + " of "
                                    + size(Component.WIND, turbineKw.getAsDouble())
                            : size(Component.WIND, design.wind()) + " of wind");
        }
        if (design.battery() > 0) {
            parts.add("a battery of " + size(Component.BATTERY, design.battery()));
        }
        if (design.converter() > 0) {
            parts.add("a converter of " + size(Component.CONVERTER, design.converter()));
        }
        if (design.generator() > 0) {
            parts.add("a generator of " + size(Component.GENERATOR, design.generator()));
        }
        return parts.isEmpty() ? "nothing at all" : Names.and(parts);
    }
}
