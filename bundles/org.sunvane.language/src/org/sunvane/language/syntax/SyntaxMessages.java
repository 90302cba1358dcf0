package org.sunvane.language.syntax;

import com.google.inject.Inject;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenStream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Catalog;
import org.sunvane.language.StudyCodes;

/** Puts the parser's errors in plain words, at the token that is at fault. */
public class SyntaxMessages implements ISyntaxErrorMessageProvider {
    @Inject
    private Catalog catalog;

    /** A study's first syntax error. The parser's later ones mostly follow from it; {@link Recovery} finds the others. */
    public static Optional<Problem> first(XtextResource resource) {
        return StreamSupport.stream(resource.getParseResult().getSyntaxErrors().spliterator(), false)
                .map(node -> problem(resource, node))
                .min(Comparator.comparingInt(problem -> problem.place().offset()));
    }

    private static Problem problem(XtextResource resource, INode node) {
        SyntaxErrorMessage error = node.getSyntaxErrorMessage();
        String[] data = error.getIssueData();
        int offset = data == null ? node.getOffset() : Integer.parseInt(data[0]);
        int length = data == null ? node.getLength() : Integer.parseInt(data[1]);
        return Problem.error(error.getIssueCode(), Nodes.place(resource, node, offset, length), error.getMessage());
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException error = context.getRecognitionException();
        if (error == null || !(error.input instanceof TokenStream tokens)) {
            return new SyntaxErrorMessage("This cannot be read as a study. " + Diagnosis.SHAPE, StudyCodes.SYNTAX);
        }
        Diagnosis.Finding finding = new Diagnosis(tokens, error.index, catalog).find();
        String[] range = {Integer.toString(finding.offset()), Integer.toString(finding.length())};
        return new SyntaxErrorMessage(finding.message(), finding.code(), range);
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        // With no cause, the number is missing altogether, which the parser has already reported.
        return context.getValueConverterException().getCause() == null
                ? null
                : new SyntaxErrorMessage(context.getValueConverterException().getMessage(), StudyCodes.SYNTAX);
    }
}
