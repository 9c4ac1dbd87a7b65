package org.primed.assist.internal.lsp;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.primed.assist.LanguageService;

/** An LSP4J client, and a server at the other end of two pipes. */
final class Client implements LanguageClient, AutoCloseable {
    final LanguageServer server;
    final CompletableFuture<Integer> exitStatus;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Pipe requests = Pipe.open();
    private final Pipe answers = Pipe.open();
    private int version;

    Client() throws IOException {
        exitStatus = CompletableFuture.supplyAsync(() -> LanguageService.serve(
                Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink()), List.of()),
                threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(this,
                Channels.newInputStream(answers.source()), Channels.newOutputStream(requests.sink()), threads,
                Function.identity());
        server = launcher.getRemoteProxy();
        launcher.startListening();
    }

    void open(String uri, String text) {
        server.getTextDocumentService().didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem(uri, "tlaplus", ++version, text)));
    }

    void change(String uri, String text) {
        server.getTextDocumentService().didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(text))));
    }

    /** Waits until a file is said to have so many diagnostics. */
    List<Diagnostic> diagnostics(String uri, int count) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.take();
            if (next.getUri().equals(uri) && next.getDiagnostics().size() == count) {
                return next.getDiagnostics();
            }
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) { }

    @Override
    public void showMessage(MessageParams message) { }

    @Override
    public void logMessage(MessageParams message) { }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return new CompletableFuture<>();
    }

    @Override
    public void close() throws IOException {
        requests.sink().close();
        exitStatus.join();
        answers.sink().close();
        threads.close();
    }
}
