package org.sunvane.ui.editor.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.navigate.Outline;
import org.sunvane.language.ide.navigate.OutlineEntry;
import org.sunvane.ui.editor.document.StudyDocument;
import org.sunvane.ui.editor.document.WorkspaceStudies;

/** Puts "Run" above each analysis. */
public final class RunMinings extends AbstractCodeMiningProvider {
    private static final String COMMAND = "org.sunvane.ui.run";

    private final class RunMining extends LineHeaderCodeMining {
        RunMining(StudyDocument source, OutlineEntry analysis) throws BadLocationException {
            super(
                    source.document().getLineOfOffset(analysis.whole().offset()),
                    source.document(),
                    RunMinings.this,
                    click -> run(source, analysis.name()));
            setLabel("▶ Run " + analysis.name());
        }
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        Optional<StudyDocument> source = StudyDocument.of(viewer.getDocument());
        return CompletableFuture.supplyAsync(() -> source.map(this::minings).orElse(List.of()));
    }

    private List<ICodeMining> minings(StudyDocument source) {
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (OutlineEntry entry : Outline.of(source.document().get())) {
                if (entry.category() == Category.ANALYSIS) {
                    minings.add(new RunMining(source, entry));
                }
            }
        } catch (BadLocationException shortenedMeanwhile) {
            return List.of();
        }
        return minings;
    }

    private static void run(StudyDocument source, String analysis) {
        String study = WorkspaceStudies.resources(source.file()).stream()
                .findFirst()
                .map(file -> file.getFullPath().toString())
                .orElse(source.file().toString());
        Command command =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(COMMAND);
        try {
            command.getName(); // Throws if the bundle that runs studies is not installed.
            PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(command, Map.of("study", study, "only", analysis)),
                            null);
        } catch (CommandException e) {
            StatusManager.getManager().handle(Status.error("Could not run " + analysis, e), StatusManager.SHOW);
        }
    }
}
