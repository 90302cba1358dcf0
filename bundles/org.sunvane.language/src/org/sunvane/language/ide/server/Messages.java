package org.sunvane.language.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.assist.Help;
import org.sunvane.language.ide.assist.Proposal;
import org.sunvane.language.ide.assist.Snippet;
import org.sunvane.language.ide.navigate.OutlineEntry;
import org.sunvane.language.text.TextRange;

/** Puts the editing services' answers in the protocol's terms. */
final class Messages {
    private Messages() {}

    static List<CompletionItem> items(List<Proposal> proposals, String text, int offset, ClientSupport client) {
        Positions positions = new Positions(text);
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            boolean stepped = client.snippets() && !proposal.snippet().fields().isEmpty();
            String inserted = stepped
                    ? withFields(proposal.snippet())
                    : proposal.snippet().text();
            String typed = text.substring(proposal.replaces().offset(), offset);
            item.setKind(itemKind(proposal.category()));
            item.setDetail(proposal.detail());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            // A client filters by all that is to be replaced, which takes in an opening quote.
            item.setFilterText(typed.matches("[\"'].*") ? typed.charAt(0) + proposal.label() : proposal.label());
            item.setTextEdit(Either.forLeft(new TextEdit(positions.range(proposal.replaces()), inserted)));
            item.setInsertTextFormat(stepped ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setInsertTextMode(InsertTextMode.AsIs);
            proposal.help()
                    .map(help -> markup(help, client.markdownCompletion()))
                    .ifPresent(item::setDocumentation);
            items.add(item);
        }
        return items;
    }

    private static String withFields(Snippet snippet) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        int number = 0;
        for (TextRange field : snippet.fields()) {
            number++;
            text.append(literal(snippet.text().substring(done, field.offset())));
            text.append("${" + number + ":" + literal(field.in(snippet.text())).replace("}", "\\}") + "}");
            done = field.end();
        }
        return text + literal(snippet.text().substring(done));
    }

    private static String literal(String text) {
        return text.replaceAll("[\\\\$]", "\\\\$0");
    }

    static MarkupContent markup(Help help, boolean markdown) {
        return markdown ? markdown(help) : plain(help);
    }

    private static MarkupContent plain(Help help) {
        StringBuilder text = new StringBuilder(help.title() + "\n\n" + help.meaning() + "\n");
        help.facts().forEach(fact -> text.append("\n" + fact.label() + ": " + fact.value()));
        return new MarkupContent(MarkupKind.PLAINTEXT, text.toString().strip());
    }

    private static MarkupContent markdown(Help help) {
        StringBuilder text = new StringBuilder("**" + escape(help.title()) + "**\n\n" + escape(help.meaning()) + "\n");
        help.facts().forEach(fact -> text.append("\n- **" + escape(fact.label()) + ":** " + escape(fact.value())));
        return new MarkupContent(MarkupKind.MARKDOWN, text.toString().strip());
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\*`\\[\\]<>~]|(?<![\\p{L}\\d])_", "\\\\$0");
    }

    static List<DocumentSymbol> symbols(List<OutlineEntry> entries, Positions positions) {
        return entries.stream()
                .map(entry -> new DocumentSymbol(
                        entry.name(),
                        symbolKind(entry.category()),
                        positions.range(entry.whole()),
                        positions.range(entry.label()),
                        entry.detail(),
                        symbols(entry.children(), positions)))
                .toList();
    }

    /** The outline as a tree, or as a flat list in which each symbol names its container. */
    static List<Either<SymbolInformation, DocumentSymbol>> outline(
            List<DocumentSymbol> tree, String uri, ClientSupport client) {
        return client.nestedSymbols()
                ? tree.stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : flat(tree, uri, null)
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    @SuppressWarnings("deprecation") // The protocol keeps this form for clients that take no other.
    private static Stream<SymbolInformation> flat(List<DocumentSymbol> tree, String uri, String container) {
        return tree.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(new SymbolInformation(
                                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                        flat(symbol.getChildren(), uri, symbol.getName())));
    }

    private static CompletionItemKind itemKind(Category category) {
        return switch (category) {
            case ANALYSIS -> CompletionItemKind.Function;
            case DEFINITION -> CompletionItemKind.Class;
            case IMPORT -> CompletionItemKind.Module;
            case SECTION -> CompletionItemKind.Struct;
            case KEY -> CompletionItemKind.Property;
            case WORD -> CompletionItemKind.EnumMember;
            case UNIT -> CompletionItemKind.Unit;
            case FILE -> CompletionItemKind.File;
            case COLUMN -> CompletionItemKind.Field;
        };
    }

    private static SymbolKind symbolKind(Category category) {
        return switch (category) {
            case ANALYSIS -> SymbolKind.Function;
            case DEFINITION -> SymbolKind.Class;
            case IMPORT -> SymbolKind.Module;
            case SECTION -> SymbolKind.Struct;
            default -> SymbolKind.Property;
        };
    }
}
