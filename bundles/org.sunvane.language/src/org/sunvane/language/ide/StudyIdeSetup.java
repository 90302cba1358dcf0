package org.sunvane.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.sunvane.language.StudyRuntimeModule;
import org.sunvane.language.StudyStandaloneSetup;

/**
 * Initialization support for running Xtext languages as language servers.
 */
public class StudyIdeSetup extends StudyStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new StudyRuntimeModule(), new StudyIdeModule()));
    }
}
