package org.primed.ui.model.internal.report;

/** What a spec prints. Of a flood it keeps the start and the end, so that printing cannot fill the IDE's memory. */
public final class PrintedOutput {
    static final int KEPT = 50_000;

    private final StringBuilder start = new StringBuilder();
    private final StringBuilder end = new StringBuilder();
    private long droppedLines;

    public synchronized void add(String line) {
        StringBuilder part = start.length() < KEPT ? start : end;
        part.append(line, 0, Math.min(line.length(), KEPT)).append(line.length() > KEPT ? "…\n" : "\n");
        if (end.length() > 2 * KEPT) {
            int cut = end.lastIndexOf("\n", end.length() - KEPT) + 1;
            droppedLines += end.chars().limit(cut).filter(c -> c == '\n').count();
            end.delete(0, cut);
        }
    }

    public synchronized String text() {
        return start + (droppedLines == 0 ? "" : "… " + Figures.counted(droppedLines, "line") + " left out …\n") + end;
    }
}
