package org.sunvane.language.ide.format;

import java.util.List;

/** The spaces between two leaves on one line. */
final class Spacing {
    private Spacing() {}

    /** What stands before a leaf that is not the first. */
    static String before(List<Leaf> leaves, int index) {
        Leaf leaf = leaves.get(index);
        Leaf last = leaves.get(index - 1);
        if (leaf.isComment()) {
            // Comments at the ends of lines are often aligned by hand.
            return leaf.gap().matches(" +") ? leaf.gap() : " ";
        }
        if (last.isComment()) {
            return " ";
        }
        if (leaf.opens()) {
            return last.is("{") ? " " : "  ";
        }
        // 1,5 is likelier a decimal comma than a list, and the warning that says so must outlive formatting.
        boolean decimalComma = last.is(",")
                && leaf.isDigits()
                && last.gap().isEmpty()
                && leaves.get(index - 2).isDigits();

        if (leaf.joined() || maySitOnNumber(leaves, index) || decimalComma) {
            return leaf.gap().isEmpty() ? "" : " ";
        }
        boolean tight = leaf.is(",", ")", "^")
                || last.is("(", "^")
                || leaf.is("(") && !awaitsOperand(last)
                || last.is("-") && awaitsOperand(leaves.get(index - 2));
        return tight ? "" : " ";
    }

    /** {@code 1200/kW} and {@code 34.9° S} are as usual with no space as with one. */
    private static boolean maySitOnNumber(List<Leaf> leaves, int index) {
        Leaf leaf = leaves.get(index);
        return leaf.is("/") && leaves.get(index + 1).joined() || leaf.text().matches("[°º] *[NSEW]?");
    }

    static boolean awaitsOperand(Leaf leaf) {
        return leaf.isOperator() || leaf.is("=", ",", "(");
    }
}
