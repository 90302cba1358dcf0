package org.sunvane.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;

/** The tree of the Results view. */
final class NodeTree {
    /** With more lines than this, only the first analysis starts open. */
    private static final int MAX_EXPANDED_LINES = 16;

    private final TreeViewer viewer;

    NodeTree(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(
                new Labels(new LocalResourceManager(JFaceResources.getResources(), viewer.getTree()))));
    }

    TreeViewer viewer() {
        return viewer;
    }

    /** Shows new lines with the first selected and open. */
    void show(List<Node> roots) {
        viewer.setInput(roots.toArray(Node[]::new));
        if (roots.stream().mapToInt(root -> 1 + root.children().size()).sum() <= MAX_EXPANDED_LINES) {
            viewer.expandToLevel(2);
        }
        roots.stream().findFirst().ifPresent(node -> {
            viewer.setExpandedState(node, true);
            viewer.setSelection(new StructuredSelection(node), true);
        });
    }

    void toggle(Node node) {
        viewer.setExpandedState(node, !viewer.getExpandedState(node));
    }

    Optional<Node> selected() {
        return Optional.ofNullable((Node) viewer.getStructuredSelection().getFirstElement());
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return (Node[]) input;
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((Node) parent).children().toArray();
        }

        @Override
        public boolean hasChildren(Object parent) {
            return !((Node) parent).children().isEmpty();
        }

        @Override
        public Object getParent(Object child) {
            return null;
        }
    }

    private static final class Labels extends LabelProvider implements IStyledLabelProvider {
        private static final StyledString.Styler BOLD = new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
            }
        };

        private final ResourceManager images;

        Labels(ResourceManager images) {
            this.images = images;
        }

        @Override
        public StyledString getStyledText(Object element) {
            Node node = (Node) element;
            StyledString text = new StyledString(node.label(), node.isAnalysis() ? BOLD : null);
            if (!node.value().isEmpty()) {
                text.append(":  ").append(node.value(), BOLD);
            }
            return node.aside().isEmpty() ? text : text.append("  " + node.aside(), StyledString.QUALIFIER_STYLER);
        }

        @Override
        public Image getImage(Object element) {
            return images.createImageWithDefault(((Node) element).icon());
        }
    }
}
