package org.sunvane.language.ide.server;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionManager;
import org.sunvane.language.scoping.StudyFiles;

/** A study inherits values from those it imports, so any change to them affects it, and not only one to their names. */
public class ImportAwareDescriptions extends DefaultResourceDescriptionManager
        implements IResourceDescription.Manager.AllChangeAware {
    @Inject
    private BufferValidator validator;

    @Override
    public boolean isAffectedByAny(
            Collection<IResourceDescription.Delta> deltas, IResourceDescription candidate, IResourceDescriptions all) {
        Set<Path> imports = validator.importsOf(StudyFiles.path(candidate.getURI()));
        return deltas.stream().anyMatch(delta -> imports.contains(StudyFiles.path(delta.getUri())));
    }
}
