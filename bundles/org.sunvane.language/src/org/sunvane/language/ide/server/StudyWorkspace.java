package org.sunvane.language.ide.server;

import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.text.Edit;

/** The client's studies, by path. */
@Singleton
public class StudyWorkspace extends WorkspaceManager implements Buffers {

    /** An editor that was opened on a lone file names no folder. */
    @Override
    public void initialize(URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
        if (root == null) {
            initialize(List.of(), issues, cancel);
        } else {
            super.initialize(root, issues, cancel);
        }
    }

    /** Xtext refuses a position past the end of a line or of the text, which the protocol says means that end. */
    @Override
    public Buildable didChangeTextDocumentContent(
            URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
        if (!isDocumentOpen(uri)) {
            return super.didChangeTextDocumentContent(uri, version, changes);
        }
        String text = getOpenDocuments().get(uri).getContents();
        for (TextDocumentContentChangeEvent change : changes) {
            text = change.getRange() == null
                    ? change.getText()
                    : Edit.apply(
                            List.of(new Edit(new Positions(text).range(change.getRange()), change.getText())), text);
        }
        return super.didChangeTextDocumentContent(uri, version, List.of(new TextDocumentContentChangeEvent(text)));
    }

    @Override
    public Optional<String> text(Path file) {
        return open(file).map(getOpenDocuments()::get).map(document -> document.getContents());
    }

    /** Those in the client's folders, and those that are open. */
    List<Path> studies() {
        return StreamSupport.stream(getIndex().getAllResourceDescriptions().spliterator(), false)
                .map(IResourceDescription::getURI)
                .map(StudyFiles::path)
                .toList();
    }

    private Optional<URI> open(Path file) {
        return getOpenDocuments().keySet().stream()
                .filter(uri -> uri.isFile() && StudyFiles.path(uri).equals(file))
                .findFirst();
    }
}
