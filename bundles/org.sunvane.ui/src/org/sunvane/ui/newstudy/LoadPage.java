package org.sunvane.ui.newstudy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sunvane.core.settings.Value;
import org.sunvane.data.Variable;
import org.sunvane.ui.widgets.Controls;

/** Asks for the load: a meter's file, a list of appliances, or the energy of a day. */
final class LoadPage extends StudyPage {
    private static final int INDENT = 26;
    private static final Question DAILY = Question.required("load", "Energy", "kWh/d", "10");

    private Button metered;
    private Button listed;
    private Button constant;
    private InspectedFile meter;
    private Text appliances;
    private Text daily;

    LoadPage() {
        super("What is the load?", "When the energy is used matters as much as how much. A meter's file tells both.");
    }

    @Override
    void createContent(Composite page) {
        metered = choice(page, "From a meter's file");
        meter = new InspectedFile(indented(page, 1, true), "File:", () -> choose(metered));

        listed = choice(page, "From a list of appliances, one on each line");
        appliances = new Text(indented(page, 1, false), SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        appliances.setFont(JFaceResources.getTextFont());
        Controls.across().hint(1, 4 * appliances.getLineHeight()).applyTo(appliances);
        appliances.addListener(SWT.Modify, event -> choose(listed));
        Controls.text(
                appliances.getParent(),
                "Such as:  fridge = 70 W   or   lights = 60 W from 19 h to 23 h   or   pump = 1 kW from 9 h to 11 h in summer");

        constant = choice(page, "The same at every hour");
        Composite row = indented(page, 2, false);
        daily = new Text(row, SWT.BORDER);
        daily.addListener(SWT.Modify, event -> choose(constant));
        GridDataFactory.swtDefaults()
                .hint(convertWidthInCharsToPixels(16), SWT.DEFAULT)
                .applyTo(daily);
        Controls.text(row, DAILY.unit() + ". Real loads have peaks, so take the sizes that this gives as rough.");
        metered.setSelection(true);
    }

    @Override
    Optional<String> missing() {
        if (metered.getSelection()) {
            return meter.missing("Choose the meter's file, or another way to give the load.");
        }
        return Optional.of(listed.getSelection() ? "List the appliances." : "Give the energy of a day.")
                .filter(request ->
                        (listed.getSelection() ? appliances : daily).getText().isBlank());
    }

    @Override
    Optional<String> error() {
        if (metered.getSelection()) {
            return meter.error(Variable.LOAD);
        }
        return lines().filter(line -> listed.getSelection() && !line.contains("="))
                .findFirst()
                .map(line -> "Write \"" + line + "\" as a name and a power, with = between them.");
    }

    /** Writes the data block that the load needs, if it needs one. */
    void writeData(Draft draft) {
        if (metered.getSelection()) {
            meter.file()
                    .ifPresent(file -> draft.add("data meter = " + draft.path(file), new Draft.Origin(this, "File")));
        }
    }

    /** Writes the load into the block that is open. */
    void write(Draft draft) {
        Draft.Origin origin = new Draft.Origin(this, "Load");
        if (metered.getSelection()) {
            meter.file().ifPresent(file -> draft.add("load = meter", origin));
        } else if (listed.getSelection()) {
            draft.block(
                    "load",
                    origin,
                    () -> lines().map(line -> line.split("=", 2))
                            .filter(parts -> parts.length == 2)
                            .forEach(parts -> draft.add(
                                    "required " + Value.Text.quote(parts[0].strip()) + " = " + parts[1].strip(),
                                    new Draft.Origin(this, parts[0].strip()))));
        } else if (!daily.getText().isBlank()) {
            draft.add(
                    "load = " + DAILY.value(daily.getText())
                            + " // the same at every hour; a meter's file gives truer sizes",
                    origin);
        }
    }

    private Stream<String> lines() {
        return appliances.getText().lines().map(String::strip).filter(line -> !line.isEmpty());
    }

    private Button choice(Composite page, String text) {
        return Controls.bold(
                WidgetFactory.button(SWT.RADIO)
                        .text(text)
                        .onSelect(event -> validate())
                        .create(page),
                0);
    }

    /** To type into a field is to choose its way. */
    private void choose(Button way) {
        List.of(metered, listed, constant).forEach(button -> button.setSelection(button == way));
        validate();
    }

    private static Composite indented(Composite page, int columns, boolean growing) {
        Composite inner = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(inner);
        Controls.across()
                .align(SWT.FILL, SWT.FILL)
                .grab(true, growing)
                .indent(INDENT, 0)
                .applyTo(inner);
        return inner;
    }
}
