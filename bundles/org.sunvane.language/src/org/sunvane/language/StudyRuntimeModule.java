package org.sunvane.language;

import com.google.inject.Binder;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.scoping.QuietLinking;
import org.sunvane.language.syntax.BoundedParser;
import org.sunvane.language.syntax.StudyValueConverters;
import org.sunvane.language.syntax.SyntaxMessages;
import org.sunvane.language.validation.StudyResourceValidator;

/** The language's departures from Xtext's defaults. */
public class StudyRuntimeModule extends AbstractStudyRuntimeModule {
    static {
        // Xtext logs through log4j, which complains on the error stream if no one has set it up.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger xtext = Logger.getLogger("org.eclipse.xtext");
            xtext.setLevel(Level.ERROR);
            xtext.addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
        }
    }

    private final Catalog catalog;

    public StudyRuntimeModule() {
        this(Catalog.installed());
    }

    public StudyRuntimeModule(Catalog catalog) {
        this.catalog = catalog;
    }

    public void configureCatalog(Binder binder) {
        binder.bind(Catalog.class).toInstance(catalog);
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return BoundedParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return StudyValueConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return QuietLinking.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return StudyResourceValidator.class;
    }
}
