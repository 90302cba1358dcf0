package org.sunvane.language.scoping;

import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;

/**
 * A word that names no block is not yet an error, since it may name a service, as {@code perez} does. The checker
 * decides, and can then suggest the nearest of both.
 */
public class QuietLinking extends LinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        return null;
    }
}
