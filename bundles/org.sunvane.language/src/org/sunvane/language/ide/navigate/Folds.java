package org.sunvane.language.ide.navigate;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.text.Lines;
import org.sunvane.language.ide.text.Stretch;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Section;

/** Blocks, inner blocks and block comments fold if they span lines. Settings do not. */
public final class Folds extends DefaultFoldingRangeProvider {
    public static List<Stretch> of(OpenStudy study) {
        return study
                .resource()
                .getResourceServiceProvider()
                .get(Folds.class)
                .getFoldingRanges(study.resource(), CancelIndicator.NullImpl)
                .stream()
                .map(range -> new Stretch(range.getOffset(), range.getLength()))
                .filter(fold -> Lines.breaks(fold.in(study.text())) > 0)
                .toList();
    }

    @Override
    protected boolean isHandled(EObject element) {
        return element instanceof Declaration || element instanceof Section;
    }
}
