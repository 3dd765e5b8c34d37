package dev.proviso.cli.lsp;

import dev.proviso.driver.input.Resources;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The protocol's life cycle, around one {@link Session}. */
public final class Server implements LanguageServer {
    private final Project project;
    private final Path directory;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable LanguageClient client;
    private volatile @Nullable Session session;
    private volatile boolean shutDown;

    private Server(Project project, Path directory) {
        this.project = project;
        this.directory = directory;
    }

    /**
     * Serves until the editor ends it or goes away, and tells whether it asked for a shutdown first.
     *
     * @param directory the project's folder if the editor names none
     */
    public static boolean serve(Project project, Path directory, InputStream in, OutputStream out) {
        Server server = new Server(project, directory);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        Thread watcher = new Thread(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException e) {
                // Either way nothing more will be read.
            }
            server.exit();
        });
        watcher.setDaemon(true);
        watcher.start();
        return server.ended.join();
    }

    @Override
    @SuppressWarnings("deprecation") // Editors without workspace folders give only the root's URI.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        List<WorkspaceFolder> folders = params.getWorkspaceFolders();
        Path root = Buffers.path(
                folders == null || folders.isEmpty()
                        ? params.getRootUri()
                        : folders.get(0).getUri());
        ClientCapabilities editor = params.getCapabilities();
        boolean progress = editor != null
                && editor.getWindow() != null
                && Boolean.TRUE.equals(editor.getWindow().getWorkDoneProgress());
        Session.Setup setup = new Session.Setup(root == null ? directory : root, root != null, progress);
        session = new Session(project, Objects.requireNonNull(client), setup);

        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(new SaveOptions(false));
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities, new ServerInfo("Proviso", Resources.version())));
    }

    @Override
    public void initialized(InitializedParams params) {
        refresh();
    }

    private void refresh() {
        Session started = session;
        if (started != null) {
            started.refresh();
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        Session started = session;
        session = null;
        if (started != null) {
            started.stop();
        }
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return new Documents(() -> session);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // The settings are those of the command line and of proviso.yaml.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                refresh();
            }
        };
    }
}
