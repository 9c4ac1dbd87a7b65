package org.primed.assist.internal.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ServerTest {
    private static final String BASE = """
            ---- MODULE Base ----
            VARIABLE x
            \\* See [this](link) <b>now</b>
            Put(a, b) == /\\ x' = a \\* ```
                         /\\ b
            ====""";
    private static final String TOP = """
            ---- MODULE Top ----\r
            EXTENDS Base, Sequences\r
            (* 𝔸 *) Next == Put(Len(<<>>), TRUE)\r
            ====""";
    private static final Position ON_PUT = new Position(2, 18);

    private Client client;
    private TextDocumentService service;
    private String base;
    private TextDocumentIdentifier top;
    private ServerCapabilities capabilities;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        base = Files.writeString(folder.resolve("Base.tla"), BASE).toUri().toString();
        top = new TextDocumentIdentifier(folder.resolve("Top.tla").toUri().toString());
        client = new Client();
        var text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        var params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, text, null));
        capabilities = client.server.initialize(params).get().getCapabilities();
        service = client.server.getTextDocumentService();
        client.open(top.getUri(), TOP);
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
    }

    @Test
    void diagnosticsFollowAnotherUnsavedTextAndHaveFixes() throws Exception {
        client.open(base, BASE);
        client.change(base, BASE.replace("Put", "Puts"));
        Diagnostic found = client.diagnostics(top.getUri(), 1).getFirst();
        assertEquals(range(2, 17, 20), found.getRange());
        CodeAction fix = service.codeAction(new CodeActionParams(top, found.getRange(),
                new CodeActionContext(List.of(found)))).get().getFirst().getRight();
        assertEquals(Map.of(top.getUri(), List.of(new TextEdit(range(2, 17, 20), "Puts"))), fix.getEdit().getChanges());
        service.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(base)));
        assertEquals(List.of(), client.diagnostics(top.getUri(), 0));
    }

    @Test
    void completesWithSnippetsAndSignatures() throws Exception {
        client.change(top.getUri(), TOP.replace("Put(Len(<<>>), TRUE)", "Pu"));
        CompletionItem item = service.completion(new CompletionParams(top, new Position(2, 19))).get().getLeft()
                .getFirst();
        assertEquals(new TextEdit(range(2, 17, 19), "Put(${1:a}, ${2:b})"), item.getTextEdit().getLeft());
        client.change(top.getUri(), TOP);
        SignatureHelp help = service.signatureHelp(new SignatureHelpParams(top, new Position(2, 33))).get();
        assertEquals("Put(a, b)", help.getSignatures().getFirst().getLabel());
        assertEquals(1, help.getActiveParameter());
    }

    @Test
    void aHoverHasNoMarkupFromTheSpec() throws Exception {
        String text = service.hover(new HoverParams(top, ON_PUT)).get().getContents().getRight().getValue();
        assertTrue(text.startsWith("````tlaplus\nPut(a, b) =="), text);
        assertTrue(text.contains("See \\[this\\]\\(link\\) \\<b\\>now\\<\\/b\\>"), text);
        assertNull(service.hover(new HoverParams(top, new Position(99, 99))).get());
    }

    @Test
    void navigatesAlsoIntoTheLibrary() throws Exception {
        assertEquals(List.of(new Location(base, range(3, 0, 3))),
                service.definition(new DefinitionParams(top, ON_PUT)).get().getLeft());
        assertEquals(List.of(new Location(top.getUri(), range(2, 17, 20))),
                service.references(new ReferenceParams(top, ON_PUT, new ReferenceContext(false))).get());
        Location len = service.definition(new DefinitionParams(top, new Position(2, 22))).get().getLeft().getFirst();
        Path copy = Path.of(URI.create(len.getUri()));
        assertTrue(Files.readAllLines(copy).get(len.getRange().getStart().getLine()).startsWith("Len("));
        client.server.shutdown().get();
        client.server.exit();
        assertEquals(0, client.exitStatus.get());
        assertFalse(Files.exists(copy.getParent()));
    }

    @Test
    void renamesOrSaysWhyNot() throws Exception {
        assertEquals(range(2, 17, 20), service.prepareRename(new PrepareRenameParams(top, ON_PUT)).get().getFirst());
        assertEquals(Map.of(top.getUri(), List.of(new TextEdit(range(2, 17, 20), "P")),
                base, List.of(new TextEdit(range(3, 0, 3), "P"), new TextEdit(range(4, 0, 13), " ".repeat(11)))),
                service.rename(new RenameParams(top, ON_PUT, "P")).get().getChanges());
        Throwable refusal = assertThrows(ExecutionException.class,
                () -> service.rename(new RenameParams(top, ON_PUT, "Next")).get()).getCause();
        assertTrue(refusal.getMessage().contains("would clash"), refusal.getMessage());
    }

    @Test
    void servesSymbolsFoldsAndTokens() throws Exception {
        var saved = new TextDocumentIdentifier(base);
        assertEquals(List.of("x", "Put"), service.documentSymbol(new DocumentSymbolParams(saved)).get().stream()
                .map(symbol -> symbol.getRight().getName()).toList());
        assertEquals(3, service.foldingRange(new FoldingRangeRequestParams(saved)).get().getFirst().getStartLine());
        List<String> types = capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
        assertEquals(List.of(1, 0, 8, types.indexOf("keyword"), 0, 0, 9, 1, types.indexOf("variable"), 0),
                service.semanticTokensFull(new SemanticTokensParams(saved)).get().getData().subList(20, 30));
    }

    @Test
    void hangingUpEndsTheServerWithAFailure() throws Exception {
        client.close();
        assertEquals(1, client.exitStatus.get());
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }
}
