package org.sunvane.ui.editor.navigate;

import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.sunvane.language.ide.navigate.OutlineEntry;

/** The outline's tree, from an array of its top entries. */
final class OutlineContent extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object entry) {
        return ((OutlineEntry) entry).children().toArray();
    }

    @Override
    public boolean hasChildren(Object entry) {
        return !((OutlineEntry) entry).children().isEmpty();
    }

    @Override
    public Object getParent(Object entry) {
        return null;
    }
}
