package org.sunvane.language.ide.server;

import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** Gives each token the protocol's type that is nearest to its role. */
public class SemanticTokens implements ISemanticHighlightingCalculator {
    @Override
    public void provideHighlightingFor(
            XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
        String text = resource.getParseResult().getRootNode().getText();
        for (Token token : Tokens.of(text)) {
            // Few clients take a token that spans lines.
            for (int start = token.offset(); start < token.end(); start = Lines.next(text, start)) {
                int length = Math.min(token.end(), Lines.end(text, start)) - start;
                if (length > 0) {
                    acceptor.addPosition(start, length, type(token.role()));
                }
            }
        }
    }

    private static String type(Role role) {
        return switch (role) {
            case KIND, KEYWORD -> SemanticTokenTypes.Keyword;
            case NAME -> SemanticTokenTypes.Class;
            case KEY -> SemanticTokenTypes.Property;
            case WORD -> SemanticTokenTypes.Variable;
            case NUMBER -> SemanticTokenTypes.Number;
            case UNIT -> SemanticTokenTypes.Type;
            case TEXT -> SemanticTokenTypes.String;
            case COMMENT -> SemanticTokenTypes.Comment;
            case SIGN -> SemanticTokenTypes.Operator;
        };
    }
}
