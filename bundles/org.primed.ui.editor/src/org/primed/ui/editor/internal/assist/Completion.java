package org.primed.ui.editor.internal.assist;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Edit;
import org.primed.assist.Proposal;
import org.primed.ui.editor.internal.buffer.TextEdits;
import org.primed.ui.editor.internal.show.Rows;

/** A proposal in the list. Once it is inserted, Tab leads from one of its blanks to the next. */
final class Completion implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension3,
        ICompletionProposalExtension5 {
    private final Proposal proposal;
    private final int invocation;

    Completion(Proposal proposal, int invocation) {
        this.proposal = proposal;
        this.invocation = invocation;
    }

    @Override
    public void apply(IDocument document) {
        insert(document, invocation);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        insert(viewer.getDocument(), caret);
        if (!proposal.blanks().isEmpty()) {
            try {
                leadThroughBlanks(viewer);
            } catch (BadLocationException failure) {
                throw new IllegalStateException("A blank lies outside its proposal.", failure);
            }
        }
    }

    @Override
    public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
        try {
            String typed = document.get(proposal.start(), caret - proposal.start());
            return caret >= invocation && proposal.trigger().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException beforeTheWord) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return proposal.blanks().stream().findFirst()
                .map(blank -> new Point(proposal.start() + blank.start(), blank.end() - blank.start()))
                .orElse(new Point(proposal.start() + proposal.text().length(), 0));
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public Image getImage() {
        return Rows.icon(proposal.kind());
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.documentation().isEmpty() ? null : proposal.documentation();
    }

    @Override
    public @Nullable Object getAdditionalProposalInfo(IProgressMonitor monitor) {
        return proposal.kind() == Proposal.Kind.TEMPLATE ? new PlainText.Content(proposal.documentation(), "")
                : getAdditionalProposalInfo();
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return PlainText::besideProposals;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int caret) {
        return proposal.trigger();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int caret) {
        return proposal.start();
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) { }

    @Override
    public void unselected(ITextViewer viewer) { }

    private void insert(IDocument document, int caret) {
        TextEdits.apply(document, List.of(new Edit(proposal.start(), caret, proposal.text())));
    }

    private void leadThroughBlanks(ITextViewer viewer) throws BadLocationException {
        var model = new LinkedModeModel();
        for (Proposal.Blank blank : proposal.blanks()) {
            var group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), proposal.start() + blank.start(),
                    blank.end() - blank.start()));
            model.addGroup(group);
        }
        model.forceInstall();
        var mode = new LinkedModeUI(model, viewer);
        mode.setExitPosition(viewer, proposal.start() + proposal.text().length(), 0, Integer.MAX_VALUE);
        mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        mode.enter();
    }
}
