package org.sunvane.language.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.sunvane.core.settings.Form;
import org.sunvane.language.Schemas;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.StudyPackage;

/**
 * A name reaches only blocks of the kinds that its key takes, so a site and a data file may share one. A study's own
 * blocks hide imported ones. A block sees itself last, so it can extend an imported block of the same name.
 */
public class StudyScopeProvider extends AbstractStudyScopeProvider {
    @Inject
    private Schemas schemas;

    @Override
    public IScope getScope(EObject context, EReference reference) {
        return Scopes.scopeFor(
                tiers(context, reference).stream().flatMap(List::stream).toList());
    }

    /** The blocks that a name may mean. More than one makes it ambiguous. */
    public List<Declaration> meanings(EObject context, EReference reference, String name) {
        return tiers(context, reference).stream()
                .map(tier -> tier.stream()
                        .filter(block -> block.getName().equals(name))
                        .toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<List<Declaration>> tiers(EObject context, EReference reference) {
        Declaration self = EcoreUtil2.getContainerOfType(context, Declaration.class);
        if (self == null) {
            return List.of();
        }
        List<String> kinds = reference == StudyPackage.Literals.DECLARATION__PARENT
                ? List.of(self.getKind())
                : schemas.formAt(context).map(Form::kinds).orElse(List.of());
        if (kinds.isEmpty()) {
            return List.of();
        }
        List<List<Declaration>> tiers = new ArrayList<>();
        Imports.tiers(self)
                .forEach(studies -> tiers.add(Imports.declarations(studies).stream()
                        .filter(block -> block != self && kinds.contains(block.getKind()))
                        .toList()));
        if (self.getName() != null && kinds.contains(self.getKind())) {
            tiers.add(List.of(self));
        }
        return tiers;
    }
}
