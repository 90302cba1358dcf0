package org.sunvane.language.ide.navigate;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.sunvane.language.ide.Category;
import org.sunvane.language.text.Lines;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Token;
import org.sunvane.language.text.Tokens;

/** Blocks, inner blocks and block comments fold if they span lines. Settings do not. */
public final class Folds implements IFoldingRangeProvider {
    public static List<TextRange> of(String study) {
        Stream<TextRange> comments = Tokens.of(study).stream()
                .filter(token -> token.role() == Role.COMMENT && token.text().startsWith("/*"))
                .map(Token::range);
        return Stream.concat(blocks(Outline.of(study)), comments)
                .filter(fold -> Lines.breaks(fold.in(study)) > 0)
                .toList();
    }

    private static Stream<TextRange> blocks(List<OutlineEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.category() != Category.KEY)
                .flatMap(entry -> Stream.concat(Stream.of(entry.whole()), blocks(entry.children())));
    }

    @Override
    public SortedSet<FoldingRange> getFoldingRanges(XtextResource resource, CancelIndicator cancel) {
        SortedSet<FoldingRange> ranges = new TreeSet<>(Comparator.comparingInt(FoldingRange::getOffset));
        of(resource.getParseResult().getRootNode().getText())
                .forEach(fold -> ranges.add(new FoldingRange(fold.offset(), fold.length(), null, false, null)));
        return ranges;
    }
}
