package org.sunvane.language.ide.assist;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunvane.core.problem.Place;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.settings.EntryName;
import org.sunvane.core.settings.Form;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Reading;
import org.sunvane.core.settings.Value;
import org.sunvane.language.ide.Category;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.lookup.LibraryEntries;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Model;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;

/** Proposals after an equals sign: names, words, units, clauses, files and columns. */
final class ValueProposals {
    /** A library has tens of thousands; typing narrows them down. */
    private static final int MAX_ENTRIES = 500;

    private final Caret caret;
    private final OpenStudy study;
    private final Optional<Declaration> block;
    private final ProposalCollector collector;

    ValueProposals(Caret caret, OpenStudy study, Optional<Declaration> block, ProposalCollector collector) {
        this.caret = caret;
        this.study = study;
        this.block = block;
        this.collector = collector;
    }

    /** The start of a key's value. */
    void first(Key<?> key) {
        start(key.type().form(study.catalog()), key.fallback(), Set.of());
    }

    /**
     * Offers what may follow part of a value.
     *
     * @param value the tokens so far, from the equals sign
     * @return whether the value could end here
     */
    boolean next(Key<?> key, List<Token> value) {
        Form form = key.type().form(study.catalog());
        Token last = value.get(value.size() - 1);
        int itemStart = value.size();
        while (!value.get(itemStart - 1).is("=", ",")) {
            itemStart--;
        }
        List<Token> item = value.subList(itemStart, value.size());
        Optional<Token> clause = item.stream()
                .filter(token -> token.role() == Role.KEYWORD && !token.is("step"))
                .reduce((earlier, later) -> later);
        Form here = clause.map(keyword -> clauseForm(key, item, keyword)).orElse(form);
        if (isFormula()) {
            start(last.awaitsMore() ? form : Form.of(""), "", Set.of());
        } else if (item.isEmpty()) {
            start(form, key.fallback(), value.stream().map(Token::text).collect(Collectors.toSet()));
            block.filter(any -> key.type() instanceof EntryName).ifPresent(this::entries);
        } else if (clause.equals(Optional.of(last))) {
            start(here, "", Set.of());
            units(last.is("in") ? here.units() : List.of());
        } else if (last.role() == Role.NUMBER && !here.units().isEmpty()) {
            // A share needs no unit, and an editor that opens the list by itself must not turn 0.1 into 0.1 %.
            boolean optional = here.units().contains("%");
            units(optional && caret.isTouching() ? List.of() : here.units());
            return optional;
        } else if (!last.awaitsMore() && !caret.isTouching()) {
            form.clauses().stream()
                    .filter(keyword -> item.stream().noneMatch(token -> token.is(keyword)))
                    .forEach(keyword -> collector.word(Category.WORD, keyword, "", Optional.empty()));
        }
        return !last.awaitsMore();
    }

    /** A key's set words, without the blocks that it may name. */
    void words(Key<?> key) {
        start(key.type().form(study.catalog()).withKinds(List.of()), "", Set.of());
    }

    void names(List<String> kinds) {
        names(kinds, Set.of());
    }

    private void names(List<String> kinds, Set<String> listed) {
        for (Declaration other : study.visibleBlocks()) {
            if (kinds.contains(other.getKind())
                    && !block.equals(Optional.of(other))
                    && !listed.contains(other.getName())) {
                Path file = OpenStudy.placeOf(other).file();
                String detail = other.getKind() + (file.equals(study.file()) ? "" : " in " + file.getFileName());
                Category category = study.catalog()
                        .find(BlockKind.class, other.getKind())
                        .map(Category::of)
                        .orElse(Category.DEFINITION);
                collector.word(category, other.getName(), detail, Optional.empty());
            }
        }
    }

    private void start(Form form, String fallback, Set<String> listed) {
        names(form.kinds(), listed);
        for (Form.Word word : form.words()) {
            if (!listed.contains(word.name())) {
                Optional<Help> help = Optional.of(Help.of(word.name(), word.help()))
                        .filter(any -> !word.help().isEmpty());
                collector.word(Category.WORD, word.name(), word.name().equals(fallback) ? "default" : "", help);
            }
        }
        if (form.role() == Form.Role.FILE || form.takesPaths() && caret.isInText()) {
            FileProposals.data(study, caret, collector);
        } else if (form.role() == Form.Role.COLUMN) {
            block.ifPresent(own -> FileProposals.columns(study, own, collector));
        }
    }

    private void entries(Declaration own) {
        for (String name : LibraryEntries.of(study.catalog(), own)) {
            if (collector.size() < MAX_ENTRIES) {
                collector.text(Category.COLUMN, name, "");
            }
        }
    }

    private void units(List<String> units) {
        for (String unit : units) {
            collector.word(Category.UNIT, unit, "", Optional.empty());
        }
    }

    private boolean isFormula() {
        return caret.depth() == 1 && block.filter(Model.class::isInstance).isPresent();
    }

    /** What a clause takes, which may depend on the value before it. */
    private Form clauseForm(Key<?> key, List<Token> item, Token keyword) {
        return bare(item)
                .flatMap(value ->
                        key.type().clause(keyword.text(), value, new Reading(key.name(), study.catalog(), List.of())))
                .orElse(Form.of(""));
    }

    private static Optional<Value> bare(List<Token> item) {
        Token first = item.get(0);
        Place place = Place.NOWHERE;
        if (first.role() == Role.TEXT) {
            return Optional.of(new Value.Text(first.content(), place, first.text()));
        }
        if (first.role() == Role.NUMBER) {
            String unit = item.get(1).role() == Role.UNIT ? item.get(1).text() : "";
            return Optional.ofNullable(Doubles.tryParse(first.text()))
                    .map(number -> new Value.Amount(number, unit, place, place, first.text()));
        }
        return Optional.of(new Value.Word(first.text(), List.of(), Optional.empty(), place, first.text()));
    }
}
