package org.sunvane.language.ide.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.sunvane.language.study.Member;
import org.sunvane.language.text.Lines;

/**
 * A leaf of the parse tree that is not white space.
 *
 * @param gap the white space before it, as written
 * @param opens whether a top-level statement, a setting or an inner block starts with it
 * @param joined whether it is part of the same number or unit as the leaf before
 */
record Leaf(int offset, String text, String gap, boolean opens, boolean joined) {
    /** @param start where the text begins, after any byte order mark */
    static List<Leaf> of(IParseResult parsed, int start) {
        String text = parsed.getRootNode().getText();
        Set<Integer> openings = openings(parsed.getRootASTElement());
        List<Leaf> leaves = new ArrayList<>();
        int done = start;
        INode lastValue = null;
        for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
            String written = leaf.getText();
            if (written.isEmpty() || leaf.isHidden() && !written.startsWith("/")) {
                continue;
            }
            int offset = leaf.getTotalOffset();
            INode value = leaf.isHidden() ? leaf : valueOf(leaf);
            String gap = text.substring(done, offset);
            Leaf next =
                    new Leaf(offset, written.stripTrailing(), gap, openings.contains(offset), value.equals(lastValue));
            leaves.add(next);
            done = next.end();
            lastValue = value;
        }
        return leaves;
    }

    private static Set<Integer> openings(EObject study) {
        Set<Integer> offsets = new HashSet<>();
        study.eAllContents().forEachRemaining(element -> {
            if (element instanceof Member || element.eContainer() == study) {
                offsets.add(NodeModelUtils.findActualNodeFor(element).getOffset());
            }
        });
        return offsets;
    }

    /** The whole number or unit that a leaf is part of, or else the leaf. */
    private static INode valueOf(INode leaf) {
        INode value = leaf;
        while (value.getParent().getGrammarElement() instanceof RuleCall call && GrammarUtil.isDatatypeRuleCall(call)) {
            value = value.getParent();
        }
        return value;
    }

    int end() {
        return offset + text.length();
    }

    int breaks() {
        return Lines.breaks(gap);
    }

    boolean is(String... any) {
        return List.of(any).contains(text);
    }

    boolean isComment() {
        return text.startsWith("//") || text.startsWith("/*");
    }

    boolean isOperator() {
        return is("+", "-", "*", "/", "^");
    }

    boolean isDigits() {
        return Character.isDigit(text.charAt(0));
    }
}
