package org.primed.assist.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of a connection: what the server can do, and how it ends. */
public final class Server implements LanguageServer {
    private final Documents documents;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Requests requests;
    private volatile boolean isShutDown;

    public Server(List<Path> libraryPath) {
        documents = new Documents(libraryPath);
        requests = new Requests(documents);
    }

    public int serve(InputStream in, OutputStream out) {
        ExecutorService reader = Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());
        try (documents) {
            Launcher<LanguageClient> launcher =
                    LSPLauncher.createServerLauncher(this, in, out, reader, Function.identity());
            documents.connect(launcher.getRemoteProxy());
            launcher.startListening();
            // The reader's next task runs when the input has ended.
            reader.execute(this::exit);
            return ended.join() ? 0 : 1;
        } finally {
            reader.shutdown();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        requests.adaptTo(params.getCapabilities());
        var can = new ServerCapabilities();
        can.setTextDocumentSync(TextDocumentSyncKind.Full);
        can.setCompletionProvider(new CompletionOptions(false, List.of("!", ".", "\\")));
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setCodeActionProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenEncoding.legend(), true));
        return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Primed")));
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        isShutDown = true;
        return documents.later(() -> true).thenApply(_ -> null);
    }

    @Override
    public void exit() {
        ended.complete(isShutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is nothing to trace, and the default reports an error.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Changes(documents);
    }

    private record Changes(Documents documents) implements WorkspaceService {
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {
            // The server has no settings.
        }

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            documents.recheck();
        }
    }
}
