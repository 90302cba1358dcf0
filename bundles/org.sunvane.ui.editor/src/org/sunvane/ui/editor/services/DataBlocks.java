package org.sunvane.ui.editor.services;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.sunvane.core.settings.Block;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.navigate.FileUsages;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Finds the data blocks of the workspace's studies, as their editors show them. Not for the UI thread. */
public final class DataBlocks {
    private DataBlocks() {}

    /** Those that name a file and have settings for it. */
    public static List<Block> withSettingsFor(Path file) throws CoreException {
        return WorkspaceStudies.known().stream()
                .sorted()
                .flatMap(study -> OpenStudy.readable(study, WorkspaceStudies::openText).stream())
                .flatMap(study -> FileUsages.blocksWithSettings(study, file).stream())
                .toList();
    }
}
