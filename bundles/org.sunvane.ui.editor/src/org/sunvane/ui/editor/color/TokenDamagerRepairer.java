package org.sunvane.ui.editor.color;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** Colours tokens. An edit can change roles far from itself, so the damage is found by comparing old and new tokens. */
final class TokenDamagerRepairer implements IPresentationDamager, IPresentationRepairer {
    private IDocument document;
    private String text = "";
    private List<Token> tokens = List.of();

    @Override
    public void setDocument(IDocument shown) {
        document = shown;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        List<Token> old = tokens;
        int oldLength = text.length();
        refresh();
        int most = Math.min(old.size(), tokens.size());
        int head = 0;
        while (head < most && isSame(old.get(head), tokens.get(head), 0)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most
                && isSame(
                        old.get(old.size() - 1 - tail),
                        tokens.get(tokens.size() - 1 - tail),
                        text.length() - oldLength)) {
            tail++;
        }
        int typed = event.getText() == null ? 0 : event.getText().length();
        int start =
                Math.min(event.getOffset(), head == 0 ? 0 : tokens.get(head - 1).end());
        int end = Math.max(
                event.getOffset() + typed,
                tail == 0 ? text.length() : tokens.get(tokens.size() - tail).offset());
        return new Region(start, Math.min(end, text.length()) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        refresh();
        int done = damage.getOffset();
        int end = done + damage.getLength();
        for (Token token : tokens) {
            if (token.end() > done && token.offset() < end) {
                StyleRange style = Palette.style(token);
                style.start = Math.max(done, token.offset());
                style.length = Math.min(end, token.end()) - style.start;
                addPlain(presentation, done, style.start);
                presentation.addStyleRange(style);
                done = style.start + style.length;
            }
        }
        addPlain(presentation, done, end);
    }

    private static void addPlain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }

    private void refresh() {
        String now = document.get();
        if (!now.equals(text)) {
            text = now;
            tokens = Tokens.of(now);
        }
    }

    private static boolean isSame(Token old, Token token, int shift) {
        return old.role() == token.role()
                && old.offset() + shift == token.offset()
                && old.text().equals(token.text());
    }
}
