package org.sunvane.language.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.sunvane.core.problem.Place;
import org.sunvane.language.scoping.StudyFiles;

/** Where, and in what words, a part of the model is written. */
public final class Nodes {
    private Nodes() {}

    public static Place place(EObject element) {
        return place(element, NodeModelUtils.findActualNodeFor(element));
    }

    /** The place of a feature's value, or of the element if the feature is not written. */
    public static Place place(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return nodes.isEmpty() ? place(element) : place(element, nodes.get(0));
    }

    /** A range of the file that holds the element. */
    public static Place place(EObject element, int offset, int length) {
        return place(element.eResource(), NodeModelUtils.getNode(element), offset, length);
    }

    static Place place(Resource resource, INode anyNode, int offset, int length) {
        LineAndColumn at = NodeModelUtils.getLineAndColumn(anyNode, offset);
        return new Place(StudyFiles.path(resource), at.getLine(), at.getColumn(), offset, length);
    }

    /** On one line, without comments. */
    public static String text(EObject element) {
        return text(NodeModelUtils.findActualNodeFor(element));
    }

    /** A feature's value as written, which for a cross-reference is there even if it leads nowhere. */
    public static String text(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .map(Nodes::text)
                .collect(Collectors.joining());
    }

    private static String text(INode node) {
        StringBuilder text = new StringBuilder();
        boolean gap = false;
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (!leaf.isHidden()) {
                text.append(gap && !text.isEmpty() ? " " : "").append(leaf.getText());
            }
            gap = leaf.isHidden();
        }
        return text.toString();
    }

    private static Place place(EObject element, INode node) {
        return place(element, node.getOffset(), node.getLength());
    }
}
