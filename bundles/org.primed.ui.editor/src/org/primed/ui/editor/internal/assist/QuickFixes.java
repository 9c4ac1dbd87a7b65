package org.primed.ui.editor.internal.assist;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.primed.assist.CodeAction;
import org.primed.assist.CodeActions;
import org.primed.assist.Proposal;
import org.primed.assist.Snapshot;
import org.primed.syntax.Source;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.buffer.TextEdits;
import org.primed.ui.editor.internal.show.Rows;

/** What Ctrl+1 offers on the caret's line. */
public final class QuickFixes implements IQuickAssistProcessor {
    private record Choice(CodeAction action, Source source) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            if (document.get().equals(source.text())) {
                TextEdits.apply(document, action.edits());
            }
        }

        @Override
        public String getDisplayString() {
            return action.title();
        }

        @Override
        public Image getImage() {
            return Rows.icon(Proposal.Kind.TEMPLATE);
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Snapshot snapshot = Buffers.get().of(context.getSourceViewer().getDocument()).snapshot();
        int start = context.getOffset();
        return CodeActions.at(snapshot, start, start + Math.max(0, context.getLength())).stream()
                .map(action -> new Choice(action, snapshot.source())).toArray(ICompletionProposal[]::new);
    }

    /** The platform asks while it paints the margin, which is too often to work the fixes out. */
    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
