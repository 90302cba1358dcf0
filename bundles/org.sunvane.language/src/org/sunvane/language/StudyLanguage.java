package org.sunvane.language;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.validation.StudyChecker;

/** Reads studies. Safe for several threads, since each call has a resource set of its own. */
public final class StudyLanguage {
    private static final class Installed {
        static final StudyLanguage LANGUAGE = new StudyLanguage(Catalog.installed());
    }

    private final Injector injector;

    private StudyLanguage(Catalog catalog) {
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        // The stored grammar refers to these packages, which register themselves when first touched.
        XtextPackage.eINSTANCE.getNsURI();
        StudyPackage.eINSTANCE.getNsURI();
        injector = Guice.createInjector(new StudyRuntimeModule(catalog));
    }

    /** The language with a catalog's blocks and services. That of the installed catalog is made only once. */
    public static StudyLanguage of(Catalog catalog) {
        return catalog == Catalog.installed() ? Installed.LANGUAGE : new StudyLanguage(catalog);
    }

    /**
     * Parses and checks a study and those it imports. No data file is read.
     *
     * @throws org.sunvane.core.problem.ProblemException if the file itself cannot be read
     */
    public CheckedStudy check(Path file) {
        return injector.getInstance(StudyChecker.class)
                .check(StudyFiles.load(newResourceSet(), file.toAbsolutePath().normalize()));
    }

    /** An empty set that loads any file as a study, for editors. */
    public ResourceSet newResourceSet() {
        XtextResourceSet resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put(Resource.Factory.Registry.DEFAULT_EXTENSION, injector.getInstance(IResourceFactory.class));
        return resources;
    }
}
