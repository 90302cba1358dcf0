package org.sunvane.language.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.DataFixes;
import org.sunvane.language.ide.assist.QuickFix;
import org.sunvane.language.ide.assist.QuickFixes;
import org.sunvane.language.text.TextRange;

/** Quick fixes in the protocol's terms: edits, or for an older client commands that make the server send the edit. */
final class CodeActions {
    /** Its one argument is the edit. */
    static final String APPLY = "sunvane.applyFix";

    private CodeActions() {}

    static List<Either<Command, CodeAction>> at(OpenStudy study, CodeActionParams params, ClientSupport client) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains(CodeActionKind.Empty)
                || !client.codeActions() && !client.applyEdit()) {
            return List.of();
        }
        Positions positions = new Positions(study.text());
        String uri = params.getTextDocument().getUri();
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        TextRange selection = positions.range(params.getRange());
        List<QuickFix> fixes = new ArrayList<>(QuickFixes.near(study, study.problems(), selection));
        // Some clients ask at every move of the caret, which is no reason to read a data file.
        if (params.getContext() == null || params.getContext().getTriggerKind() != CodeActionTriggerKind.Automatic) {
            fixes.addAll(DataFixes.at(study, selection.offset()));
        }
        for (QuickFix fix : fixes) {
            WorkspaceEdit edit = new WorkspaceEdit(Map.of(uri, positions.edits(List.of(fix.edit()))));
            CodeAction action = new CodeAction(fix.label());
            action.setKind(CodeActionKind.QuickFix);
            action.setEdit(edit);
            actions.add(
                    client.codeActions()
                            ? Either.forRight(action)
                            : Either.forLeft(new Command(fix.label(), APPLY, List.of(edit))));
        }
        return actions;
    }

    /** The edit of a command that the client has sent back. */
    static Optional<WorkspaceEdit> edit(ExecuteCommandParams command) {
        return Optional.ofNullable(command.getArguments())
                .filter(arguments -> APPLY.equals(command.getCommand()) && arguments.size() == 1)
                .map(arguments -> new MessageJsonHandler(Map.of())
                        .getGson()
                        .fromJson(arguments.get(0).toString(), WorkspaceEdit.class));
    }
}
