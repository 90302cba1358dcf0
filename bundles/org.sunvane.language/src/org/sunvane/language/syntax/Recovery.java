package org.sunvane.language.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.TextRange;

/**
 * Gets past a study's syntax errors. The parser's own recovery reports errors that only follow from the first, so the
 * setting or block that holds the first is overwritten with spaces and the text is parsed again. Every offset stays.
 *
 * @param errors the independent syntax errors
 * @param skipped what was left out
 * @param names the words in what was left out, any of which may have declared a block
 * @param isComplete whether what remains parses, and has all the imports
 */
public record Recovery(List<Problem> errors, List<Place> skipped, Set<String> names, boolean isComplete) {
    /** Each error costs another parse. */
    public static final int MAX_ERRORS = 20;

    /** Takes the faulty parts out of the resource, which must be a copy that no one else uses. */
    public static Recovery of(XtextResource resource) {
        List<Problem> errors = new ArrayList<>();
        List<Place> skipped = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Optional<Problem> error = SyntaxMessages.first(resource);
        while (error.isPresent() && errors.size() < MAX_ERRORS && !errors.contains(error.get())) {
            errors.add(error.get());
            if (!StudyCodes.SYNTAX.equals(error.get().code())) {
                break;
            }
            INode root = resource.getParseResult().getRootNode();
            String text = root.getText();
            TextRange faulty = new Statements(
                            text, resource.getResourceServiceProvider().get(Catalog.class))
                    .around(error.get().place().offset());
            skipped.add(Nodes.place(resource, root, faulty.offset(), faulty.length()));
            names.addAll(Arrays.asList(faulty.in(text).split("[^\\p{L}\\d_]+")));
            String blank = faulty.in(text)
                    .chars()
                    .mapToObj(c -> c == '\n' || c == '\r' ? Character.toString(c) : " ")
                    .collect(Collectors.joining());
            reparse(resource, new Edit(faulty, blank), text);
            error = SyntaxMessages.first(resource);
        }
        return new Recovery(errors, skipped, names, error.isEmpty() && !names.contains("import"));
    }

    private static void reparse(XtextResource resource, Edit edit, String text) {
        try {
            resource.reparse(Edit.apply(List.of(edit), text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
