package org.sunvane.ui.newstudy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Schema;
import org.sunvane.ui.widgets.Controls;

/** Asks for the parts of one job, with their sizes and prices. */
final class PartsPage extends StudyPage {
    /** More parts than this stand in two columns. */
    private static final int ONE_COLUMN = 1;

    private final StudyJob job;
    private final List<PartForm> forms = new ArrayList<>();

    PartsPage(StudyJob job) {
        super(
                job.isSizing() ? "Which parts, at what prices?" : "What is to be built?",
                "An empty field takes the default that it shows. The report lists every assumption.");
        this.job = job;
    }

    @Override
    public String getName() {
        return job.name();
    }

    @Override
    void createContent(Composite page) {
        Schema schema = Catalog.installed()
                .find(BlockKind.class, job.kind())
                .orElseThrow()
                .schema();
        List<Part> parts = JobQuestions.of(job);
        int count = parts.size() > ONE_COLUMN ? 2 : 1;
        Composite grid = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(count)
                .equalWidth(true)
                .spacing(20, 0)
                .applyTo(grid);
        Controls.across().applyTo(grid);
        int perColumn = (parts.size() + count - 1) / count;
        for (int first = 0; first < parts.size(); first += perColumn) {
            Composite column = PartForm.grid(grid);
            parts.subList(first, Math.min(first + perColumn, parts.size()))
                    .forEach(part -> forms.add(new PartForm(column, this, part, schema)));
        }
        String advice = job.isSizing()
                ? "Sizes to try are one size, a list, or a range such as 0 .. 8 step 0.5. Give installed prices, all in one currency."
                : "Point at a field to read what it takes.";
        Controls.across().indent(0, 6).applyTo(Controls.text(page, advice));
    }

    @Override
    Optional<String> missing() {
        return forms.stream().flatMap(form -> form.missing().stream()).findFirst();
    }

    @Override
    Optional<String> error() {
        return forms.stream().flatMap(form -> form.error().stream()).findFirst();
    }

    /** Writes the parts into the block that is open: its inner blocks, and then its own keys. */
    void write(Draft draft) {
        forms.stream()
                .sorted(Comparator.comparing(form -> form.section().isEmpty()))
                .forEach(form -> form.write(draft));
        if (job.isSizing()) {
            draft.add("goal = cost");
        }
    }
}
