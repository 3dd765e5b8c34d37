package dev.proviso.cli.lsp;

import dev.proviso.driver.progress.Progress;
import dev.proviso.driver.progress.Standing;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Shows one run in the editor's status line, if it takes long enough to wonder. */
final class EditorProgress implements Progress, AutoCloseable {
    private static final long PAUSE_NANOS = 500_000_000;

    private final @Nullable LanguageClient client;
    private final Either<String, Integer> token;
    private final BooleanSupplier outdated;
    private long shown = System.nanoTime();
    /** Done when all that was to be sent has been, which can start only when the editor has accepted the token. */
    private @Nullable CompletableFuture<Void> sent;

    /** {@code client} is null if it can't show progress. */
    EditorProgress(@Nullable LanguageClient client, long run, BooleanSupplier outdated) {
        this.client = client;
        this.token = Either.forLeft("proviso-" + run);
        this.outdated = outdated;
    }

    @Override
    public synchronized void show(Standing standing) {
        if (client == null || System.nanoTime() - shown < PAUSE_NANOS) {
            return;
        }
        shown = System.nanoTime();
        if (sent == null) {
            sent = client.createProgress(new WorkDoneProgressCreateParams(token));
            WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
            begin.setTitle("Proviso");
            send(begin);
        }
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(standing.phase() + " " + standing.describe());
        send(report);
    }

    private void send(WorkDoneProgressNotification notification) {
        LanguageClient editor = client;
        if (editor != null && sent != null) {
            sent = sent.thenRun(() -> editor.notifyProgress(new ProgressParams(token, Either.forLeft(notification))));
        }
    }

    @Override
    public boolean isCancelled() {
        return outdated.getAsBoolean();
    }

    @Override
    public synchronized void close() {
        send(new WorkDoneProgressEnd());
    }
}
