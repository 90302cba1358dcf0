package org.sunvane.language.ide.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunvane.core.settings.Value;
import org.sunvane.language.ide.Category;
import org.sunvane.language.text.TextRange;

/** Gathers the proposals that fit what has been typed, in the order in which they are offered. */
final class ProposalCollector {
    private final Caret caret;
    private final Map<String, Proposal> byLabel = new LinkedHashMap<>();

    ProposalCollector(Caret caret) {
        this.caret = caret;
    }

    /** A name, word or unit. A space goes before it if it would otherwise run into the last token. */
    void word(Category category, String word, String detail, Optional<Help> help) {
        boolean needsSpace = caret.isTouching()
                && caret.last().filter(last -> last.is("(", "{", "^", "-")).isEmpty();
        if (!caret.isInText()) {
            add(new Proposal(
                    category, word, detail, help, caret.replaces(), Snippet.plain(needsSpace ? " " + word : word)));
        }
    }

    /** A whole statement; or only its first word, if that is being typed over. */
    void template(Category category, String label, String detail, Help help, String template) {
        Snippet snippet =
                caret.isRetyping() ? Snippet.plain(label.split(" ")[0]) : Snippet.of(template, caret.newLine());
        if (!caret.isInText()) {
            add(new Proposal(category, label, detail, Optional.of(help), caret.replaces(), snippet));
        }
    }

    /** A text in quotes. A folder's path leaves the caret inside them. */
    void text(Category category, String content, String detail) {
        text(category, content, detail, Optional.empty());
    }

    void text(Category category, String content, String detail, Optional<Help> help) {
        String quoted = (caret.isTouching() ? " " : "") + Value.Text.quote(content);
        List<TextRange> fields = category == Category.FILE && content.endsWith("/")
                ? List.of(new TextRange(quoted.length() - 1, 0))
                : List.of();
        add(new Proposal(category, content, detail, help, caret.replaces(), new Snippet(quoted, fields)));
    }

    int size() {
        return byLabel.size();
    }

    List<Proposal> list() {
        return List.copyOf(byLabel.values());
    }

    private void add(Proposal proposal) {
        if (proposal.matches(caret.typed())) {
            byLabel.putIfAbsent(proposal.label(), proposal);
        }
    }
}
