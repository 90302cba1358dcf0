package org.sunvane.ui.newstudy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Schema;
import org.sunvane.ui.widgets.Controls;

/** The fields of one {@link Part}. The key's own help is each one's tooltip, and its default shows while it is empty. */
final class PartForm {
    /** A label, a text, and a unit or a button. */
    private static final int COLUMNS = 3;

    private final StudyPage page;
    private final Part part;
    private final Optional<Button> tick;
    private final List<Control> fields;
    private final Map<Question, Text> texts = new LinkedHashMap<>();

    /**
     * @param parent a {@link #grid}
     * @param schema of the block that holds the part
     */
    PartForm(Composite parent, StudyPage page, Part part, Schema schema) {
        this.page = page;
        this.part = part;
        int above = parent.getChildren().length;
        tick = Optional.of(part.presence())
                .filter(presence -> presence != Part.Presence.ALWAYS)
                .map(any -> WidgetFactory.button(SWT.CHECK)
                        .text(part.title())
                        .onSelect(event -> ticked())
                        .create(parent));
        tick.ifPresent(button -> button.setSelection(part.presence() == Part.Presence.TICKED));
        Control heading = tick.isPresent() ? tick.get() : Controls.text(parent, part.title());
        Controls.across().span(COLUMNS, 1).indent(0, above == 0 ? 0 : 6).applyTo(Controls.bold(heading, 0));
        Optional<Schema> own = part.section().isEmpty() ? Optional.of(schema) : schema.section(part.section());
        part.questions().forEach(question -> add(parent, question, own.flatMap(found -> found.key(question.key()))));
        fields = Arrays.stream(parent.getChildren()).skip(above + 1L).toList();
        enable();
    }

    /** A column of a page, in which the fields of all parts line up. */
    static Composite grid(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(6, 3).applyTo(grid);
        Controls.across().align(SWT.FILL, SWT.BEGINNING).applyTo(grid);
        return grid;
    }

    boolean isChosen() {
        return tick.map(Button::getSelection).orElse(true);
    }

    String section() {
        return part.section();
    }

    /** The field of a key. */
    Text text(String key) {
        return texts.entrySet().stream()
                .filter(entry -> entry.getKey().key().equals(key))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    Optional<String> missing() {
        return texts.keySet().stream()
                .filter(question -> isChosen()
                        && question.isRequired()
                        && texts.get(question).getText().isBlank())
                .findFirst()
                .map(question -> "Fill in " + origin(question).label() + ".");
    }

    Optional<String> error() {
        return answered()
                .filter(question -> question.form() == Question.Form.FILE)
                .map(question -> texts.get(question).getText().strip())
                .filter(written -> PathField.find(written).isEmpty())
                .findFirst()
                .map(written -> "There is no file " + written + ". Browse for one, or leave the field empty.");
    }

    /** Writes the part as an inner block, or as keys of the block that is open. */
    void write(Draft draft) {
        if (part.section().isEmpty()) {
            writeKeys(draft);
        } else if (tick.isPresent() ? isChosen() : answered().findAny().isPresent()) {
            draft.block(part.section(), new Draft.Origin(page, part.title()), () -> writeKeys(draft));
        }
    }

    private void writeKeys(Draft draft) {
        answered().forEach(question -> {
            String typed = texts.get(question).getText();
            Optional<String> value = question.form() == Question.Form.FILE
                    ? PathField.find(typed).map(draft::path)
                    : Optional.of(question.value(typed));
            value.ifPresent(written -> draft.add(question.key() + " = " + written, origin(question)));
        });
    }

    private Stream<Question> answered() {
        return texts.keySet().stream()
                .filter(question -> isChosen() && !texts.get(question).getText().isBlank());
    }

    private Draft.Origin origin(Question question) {
        return new Draft.Origin(page, part.title() + " > " + question.label());
    }

    private void add(Composite grid, Question question, Optional<Key<?>> key) {
        Label label = WidgetFactory.label(SWT.NONE).text(question.label() + ":").create(grid);
        Text text;
        if (question.form() == Question.Form.FILE) {
            text = new PathField(grid, page::validate).text();
        } else {
            text = new Text(grid, SWT.BORDER);
            Controls.across().applyTo(text);
            text.addListener(SWT.Modify, event -> page.validate());
            WidgetFactory.label(SWT.NONE).text(question.unit()).create(grid);
        }
        text.setMessage(
                question.isRequired()
                        ? "needed, such as " + question.example()
                        : key.map(Key::fallback)
                                .orElse("")
                                .replaceFirst("^(\\S+) " + Pattern.quote(question.unit()) + "$", "$1"));
        String help = key.map(found -> found.help() + "\nIt takes "
                        + found.type().form(Catalog.installed()).description() + ".")
                .orElse("");
        List.of(label, text).forEach(control -> control.setToolTipText(help));
        texts.put(question, text);
    }

    private void ticked() {
        enable();
        page.validate();
    }

    private void enable() {
        fields.forEach(control -> control.setEnabled(isChosen()));
    }
}
