package org.sunvane.language.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Problem;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.validation.StudyResourceValidator;

/** Validates against the unsaved text of imported studies, and remembers who imports what. */
@Singleton
public class BufferValidator extends StudyResourceValidator {
    private final Map<Path, Set<Path>> imports = new ConcurrentHashMap<>();

    @Inject
    private Buffers buffers;

    @Override
    public List<Problem> problems(XtextResource resource) {
        OpenStudy study = OpenStudy.parse(
                StudyFiles.path(resource),
                resource.getParseResult().getRootNode().getText(),
                buffers);
        imports.put(study.file(), study.imports());
        return study.problems();
    }

    Set<Path> importsOf(Path study) {
        return imports.getOrDefault(study, Set.of());
    }
}
