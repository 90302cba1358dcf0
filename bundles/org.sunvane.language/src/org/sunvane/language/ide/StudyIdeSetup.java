package org.sunvane.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.sunvane.language.StudyRuntimeModule;
import org.sunvane.language.StudyStandaloneSetup;

/** Sets the language up for the language server. */
public class StudyIdeSetup extends StudyStandaloneSetup {
    private final Buffers buffers;

    public StudyIdeSetup(Buffers buffers) {
        this.buffers = buffers;
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new StudyRuntimeModule(), new StudyIdeModule(buffers)));
    }
}
