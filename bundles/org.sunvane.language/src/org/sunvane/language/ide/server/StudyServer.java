package org.sunvane.language.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.ide.assist.Completion;
import org.sunvane.language.ide.assist.Hovers;
import org.sunvane.language.ide.assist.Proposal;
import org.sunvane.language.ide.format.StudyFormatter;
import org.sunvane.language.ide.navigate.Declared;
import org.sunvane.language.ide.navigate.Link;
import org.sunvane.language.ide.navigate.Links;
import org.sunvane.language.ide.navigate.Outline;
import org.sunvane.language.ide.navigate.Rename;
import org.sunvane.language.ide.navigate.Usage;
import org.sunvane.language.ide.navigate.Usages;
import org.sunvane.language.scoping.StudyFiles;

/**
 * Xtext's language server, which keeps the documents, builds and schedules the requests. The answers come from the same
 * services as in the workbench.
 */
@Singleton
public class StudyServer extends LanguageServerImpl {
    private final CompletableFuture<Void> exited = new CompletableFuture<>();

    @Inject
    private StudyWorkspace workspace;

    private volatile ClientSupport client;

    /** Completes when the client says exit. */
    CompletableFuture<Void> exited() {
        return exited;
    }

    @Override
    public CompletableFuture<Object> shutdown() {

        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exited.complete(null);
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        client = ClientSupport.of(params);
        ServerCapabilities capabilities = super.createServerCapabilities(params);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
        capabilities.setCodeActionProvider(true);
        capabilities.setExecuteCommandProvider(
                client.codeActions() ? null : new ExecuteCommandOptions(List.of(CodeActions.APPLY)));
        capabilities.setSignatureHelpProvider(null);
        return capabilities;
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        OpenStudy study = study(params.getTextDocument());
        int offset = offset(study, params);
        List<Proposal> proposals = Completion.at(study.file(), study.text(), offset, workspace);
        return Either.forRight(new CompletionList(true, Messages.items(proposals, study.text(), offset, client)));
    }

    @Override
    protected Hover hover(HoverParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        return Hovers.at(study, offset(study, params))
                .map(help -> Messages.markup(help, client.markdownHover()))
                .map(Hover::new)
                .orElse(null);
    }

    @Override
    protected List<Location> definition(CancelIndicator cancel, DefinitionParams params) {
        OpenStudy study = study(params.getTextDocument());
        return Links.at(study, offset(study, params)).stream()
                .map(Link::target)
                .map(Positions::location)
                .toList();
    }

    @Override
    protected List<Location> references(ReferenceParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        List<Location> found = new ArrayList<>();
        Usages.at(study, offset(study, params)).map(Usage::block).ifPresent(block -> {
            for (OpenStudy user : Usages.studiesThatSee(block, workspace.studies(), workspace)) {
                Positions positions = new Positions(user.text());
                Usages.of(block, user).stream()
                        .filter(usage ->
                                !usage.declares() || params.getContext().isIncludeDeclaration())
                        .forEach(usage ->
                                found.add(new Location(Positions.uri(user.file()), positions.range(usage.range()))));
            }
        });
        return found;
    }

    @Override
    protected List<DocumentHighlight> documentHighlight(DocumentHighlightParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        Positions positions = new Positions(study.text());
        return Usages.at(study, offset(study, params)).stream()
                .flatMap(usage -> Usages.of(usage.block(), study).stream())
                .map(usage -> new DocumentHighlight(positions.range(usage.range())))
                .toList();
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return getRequestManager()
                .runRead(cancel -> Messages.outline(
                        documentSymbol(params, cancel), params.getTextDocument().getUri(), client));
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        return Messages.symbols(Outline.of(study.text()), new Positions(study.text()));
    }

    @Override
    protected List<Either<Command, CodeAction>> codeAction(CodeActionParams params, CancelIndicator cancel) {
        return CodeActions.at(study(params.getTextDocument()), params, client);
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        WorkspaceEdit edit = CodeActions.edit(params).orElseThrow(() -> refusal("There is no such command."));
        return getLanguageClient().applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(applied -> null);
    }

    @Override
    protected List<TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        return new Positions(study.text()).edits(orRefuse(() -> StudyFormatter.edits(study)));
    }

    @Override
    protected List<TextEdit> rangeFormatting(DocumentRangeFormattingParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        Positions positions = new Positions(study.text());
        return positions.edits(orRefuse(() -> StudyFormatter.edits(study, positions.range(params.getRange()))));
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        return Either3.forFirst(
                new Positions(study.text()).range(renamed(study, params).range()));
    }

    @Override
    protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancel) {
        OpenStudy study = study(params.getTextDocument());
        Declared block = renamed(study, params).block();
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        orRefuse(() -> Rename.edits(block, params.getNewName(), workspace.studies(), workspace))
                .forEach((file, edits) -> changes.put(
                        Positions.uri(file),
                        new Positions(OpenStudy.read(file, workspace).text()).edits(edits)));
        return new WorkspaceEdit(changes);
    }

    private static Usage renamed(OpenStudy study, TextDocumentPositionParams params) {
        return Usages.at(study, offset(study, params))
                .orElseThrow(() -> refusal("Only a block's name can be renamed."));
    }

    private OpenStudy study(TextDocumentIdentifier document) {
        if (!getURI(document).isFile()) {
            throw refusal("Save the study as a .study file first. Its paths are relative to that file.");
        }
        return orRefuse(() -> OpenStudy.read(StudyFiles.path(getURI(document)), workspace));
    }

    private static int offset(OpenStudy study, TextDocumentPositionParams params) {
        return new Positions(study.text()).offset(params.getPosition());
    }

    /** A user's mistake goes back as the request's error, which clients show. */
    private static <T> T orRefuse(Supplier<T> answer) {
        try {
            return answer.get();
        } catch (ProblemException e) {
            int line = e.problem().place().line();
            throw refusal((line > 0 ? "Line " + line + ": " : "") + e.getMessage());
        }
    }

    private static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
