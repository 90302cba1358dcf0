package org.sunvane.ui.editor.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** Keeps a line's indentation on the next. After an opening brace it goes one deeper, and closes the block if need be. */
public final class Indenter implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length > 0 || command.text == null || !command.text.matches("\\R")) {
            return;
        }
        String text = document.get();
        List<Token> tokens = Tokens.of(text);
        int lineStart = Lines.start(text, command.offset);
        Optional<Token> brace = tokens.stream()
                .filter(token -> token.offset() < command.offset && token.end() > lineStart)
                .reduce((earlier, later) -> later)
                .filter(token -> token.is("{"));
        String newLine = command.text + Lines.indent(text.substring(0, command.offset), command.offset);
        if (brace.isEmpty()) {
            command.text = newLine;
            return;
        }
        String rest = text.substring(command.offset, Lines.end(text, command.offset));
        command.text = newLine + Lines.INDENT;
        command.caretOffset = command.offset + command.text.length();
        command.shiftsCaret = false;
        command.length = rest.length() - rest.stripLeading().length();
        if (rest.strip().startsWith("}")) {
            command.text += newLine;
        } else if (rest.isBlank() && isLeftOpen(tokens, brace.get())) {
            command.text += newLine + "}";
        }
    }

    /** Whether the top-level block that holds the brace lacks a closing one. */
    private static boolean isLeftOpen(List<Token> tokens, Token brace) {
        return tokens.stream()
                .dropWhile(token -> token.offset() < brace.offset())
                .takeWhile(token -> token.role() != Role.KIND)
                .allMatch(token -> token.depth() > 0);
    }
}
