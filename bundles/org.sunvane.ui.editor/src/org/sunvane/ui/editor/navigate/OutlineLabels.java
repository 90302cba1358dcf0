package org.sunvane.ui.editor.navigate;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.sunvane.language.ide.navigate.OutlineEntry;
import org.sunvane.ui.editor.document.Icons;

/** An entry's picture and name, with its kind or value in a fainter colour. */
final class OutlineLabels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
        OutlineEntry entry = (OutlineEntry) element;
        StyledString line = new StyledString(entry.name());
        return entry.detail().isEmpty() ? line : line.append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
        return Icons.of(((OutlineEntry) element).category());
    }
}
