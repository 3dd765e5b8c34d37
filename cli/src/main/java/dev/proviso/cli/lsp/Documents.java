package dev.proviso.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The protocol's messages about documents. Those about no file, or from before the start, are dropped. */
final class Documents implements TextDocumentService {
    private final Supplier<@Nullable Session> session;

    Documents(Supplier<@Nullable Session> session) {
        this.session = session;
    }

    private void with(String uri, BiConsumer<Session, Path> action) {
        Session started = session.get();
        Path file = Buffers.path(uri);
        if (started != null && file != null) {
            action.accept(started, file);
        }
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        with(document.getUri(), (started, file) -> started.opened(file, document.getUri(), document.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        with(
                params.getTextDocument().getUri(),
                (started, file) -> params.getContentChanges().forEach(whole -> started.edited(file, whole.getText())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        with(params.getTextDocument().getUri(), Session::saved);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        with(params.getTextDocument().getUri(), Session::closed);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        List<String> kinds =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (kinds == null || kinds.contains(CodeActionKind.QuickFix)) {
            with(
                    params.getTextDocument().getUri(),
                    (started, file) ->
                            started.fixes(file, params.getRange()).forEach(fix -> actions.add(Either.forRight(fix))));
        }
        return CompletableFuture.completedFuture(actions);
    }
}
