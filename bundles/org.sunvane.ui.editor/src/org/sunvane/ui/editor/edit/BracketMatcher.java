package org.sunvane.ui.editor.edit;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the partner of the bracket at the caret. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    public BracketMatcher() {
        super(new char[] {'{', '}', '(', ')'});
    }
}
