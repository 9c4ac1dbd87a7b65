package org.primed.ui.editor.internal.field;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.primed.assist.Proposal;
import org.primed.ui.editor.internal.assist.PlainText;
import org.primed.ui.editor.internal.assist.Processor;

/** Completion in a field. */
public final class FieldCompletion extends Processor {
    private final IntFunction<List<Proposal>> proposals;

    private FieldCompletion(IntFunction<List<Proposal>> proposals) {
        this.proposals = proposals;
    }

    public static IContentAssistant assistant(IntFunction<List<Proposal>> proposalsAtCaret) {
        var assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new FieldCompletion(proposalsAtCaret), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(PlainText::besideProposals);
        assistant.enableColoredLabels(true);
        return assistant;
    }

    @Override
    protected List<Proposal> proposals(IDocument document, int caret) {
        return proposals.apply(caret);
    }
}
