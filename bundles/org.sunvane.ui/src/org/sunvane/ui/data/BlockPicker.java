package org.sunvane.ui.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.sunvane.core.problem.Place;
import org.sunvane.core.settings.Block;
import org.sunvane.ui.editor.services.DataBlocks;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.LatestJob;

/** Says with which data block's settings a file is read, and offers the others. It is hidden while there is none. */
final class BlockPicker {
    private static final String NO_BLOCK = "no data block";

    private final LatestJob finder = new LatestJob("Finding a file's data blocks");
    private final Path file;
    private final Consumer<Optional<Block>> listener;
    private final Composite bar;
    private final Combo picker;
    private List<Block> blocks = List.of();
    /** The label of the user's own choice. Without one, the first block holds. */
    private Optional<String> picked = Optional.empty();

    /** @param listener hears of the block to read with, after each search and each choice */
    BlockPicker(Composite parent, Path file, Consumer<Optional<Block>> listener) {
        this.file = file;
        this.listener = listener;
        bar = Controls.row(parent, 2);
        WidgetFactory.label(SWT.NONE).text("Read with the settings of:").create(bar);
        picker = new Combo(bar, SWT.READ_ONLY);
        picker.addListener(SWT.Selection, event -> {
            picked = Optional.of(picker.getText());
            listener.accept(chosen());
        });
        Controls.setShown(bar, false);
    }

    /** Searches the studies again. */
    void refresh() {
        finder.submit(bar, this::find, this::show);
    }

    private List<Block> find() {
        try {
            return DataBlocks.withSettingsFor(file);
        } catch (CoreException e) {
            Failures.log("The studies cannot be listed", e);
            return List.of();
        }
    }

    private void show(List<Block> found) {
        blocks = found;
        List<String> labels = Stream.concat(found.stream().map(this::label), Stream.of(NO_BLOCK))
                .toList();
        if (!labels.equals(List.of(picker.getItems()))) {
            picker.setItems(labels.toArray(String[]::new));
            picker.select(Math.max(0, picked.map(labels::indexOf).orElse(0)));
            picker.requestLayout();
        }
        Controls.setShown(bar, !found.isEmpty());
        listener.accept(chosen());
    }

    private String label(Block block) {
        return block.title() + " in " + Place.name(block.place().file(), file.getParent());
    }

    private Optional<Block> chosen() {
        return blocks.stream().skip(picker.getSelectionIndex()).findFirst();
    }
}
