package org.primed.grammar;

import com.google.inject.Guice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antlr.Tool;
import org.antlr.analysis.DFA;
import org.antlr.tool.ANTLRErrorListener;
import org.antlr.tool.ErrorManager;
import org.antlr.tool.GrammarNonDeterminismMessage;
import org.antlr.tool.Message;
import org.antlr.tool.ToolMessage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.XtextStandaloneSetup;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;

/** Generates a parser and its node classes. The arguments are the Xtext grammar and the source folder to fill. */
public final class Generator {
    private Generator() {
    }

    public static void main(String[] arguments) throws IOException {
        Grammar grammar = load(Path.of(arguments[0]));
        String packageName = GrammarUtil.getNamespace(grammar);
        Path folder = Files.createDirectories(Path.of(arguments[1], packageName.split("\\.")));
        EPackage model = grammar.getMetamodelDeclarations().getFirst().getEPackage();
        NodeClasses nodes = new NodeClasses(model);
        Files.writeString(folder.resolve("Raw.java"), nodes.source(packageName));

        PlainParserGenerator parser = new PlainParserGenerator(grammar, nodes);
        Guice.createInjector(new DefaultGeneratorModule()).injectMembers(parser);
        Path antlrGrammar = Files.writeString(folder.resolve("TlaParser.g"), parser.antlrGrammar());
        Files.writeString(folder.resolve("TokenTypes.java"), parser.tokenTypes());
        runAntlr(antlrGrammar);
        Files.delete(antlrGrammar);
        Files.delete(folder.resolve("TlaParser.tokens"));
    }

    private static Grammar load(Path file) {
        XtextResourceSet resources = new XtextStandaloneSetup().createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class);
        XtextResource resource = (XtextResource) resources.getResource(URI.createFileURI(file.toString()), true);
        List<Issue> issues = resource.getResourceServiceProvider().getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        if (!issues.isEmpty()) {
            issues.forEach(System.err::println);
            System.exit(1);
        }
        return (Grammar) resource.getContents().getFirst();
    }

    /**
     * Xtext's own facade for ANTLR would download a jar. Decisions are inlined because only then does a loop end on any
     * token that it cannot use, which the token source relies on. A warning means that the grammar is not LL(1).
     */
    private static void runAntlr(Path grammar) {
        Complaints complaints = new Complaints();
        Tool antlr = new Tool(new String[] {"-Xmaxinlinedfastates", "1000", "-Xconversiontimeout", "600000",
            "-fo", grammar.getParent().toString(), grammar.toString()});
        ErrorManager.setErrorListener(complaints);
        antlr.process();
        if (complaints.count > 0) {
            System.exit(1);
        }
    }

    private static final class Complaints implements ANTLRErrorListener {
        private int count;

        @Override
        public void info(String message) {
            System.err.println(message);
        }

        /** The entry rules are recursive, and the grammar marks the conflicts that greed is meant to settle. */
        @Override
        public void warning(Message message) {
            boolean isMarked = message instanceof GrammarNonDeterminismMessage conflict && isGreedy(conflict.probe.dfa);
            if (!isMarked && message.msgID != ErrorManager.MSG_NO_GRAMMAR_START_RULE) {
                error(message);
            }
        }

        @Override
        public void error(ToolMessage message) {
            error((Message) message);
        }

        @Override
        public void error(Message message) {
            count++;
            info(message.toString());
        }

        private static boolean isGreedy(DFA decision) {
            return "true".equals(
                    decision.nfa.grammar.getDecisionBlockAST(decision.decisionNumber).getBlockOption("greedy"));
        }
    }
}
