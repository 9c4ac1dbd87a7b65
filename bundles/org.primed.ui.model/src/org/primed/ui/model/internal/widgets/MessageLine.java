package org.primed.ui.model.internal.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.primed.ui.model.internal.report.Notice;

/** The errors and warnings of the field above it. It takes no room while there are none. */
public final class MessageLine {
    private static final int MAX_MESSAGES = 3;

    private final Kit kit;
    private final Composite line;
    private final Label icon;
    private final Label text;
    private Tint tint = Tint.ERROR;

    public MessageLine(Kit kit, Composite parent) {
        this.kit = kit;
        line = kit.group(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(line);
        icon = kit.label(line, "");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        text = new Label(line, SWT.WRAP);
        Tint.followTheme(text, () -> text.setForeground(tint.on(text)));
        Kit.wide().applyTo(text);
        kit.show(line, false);
    }

    public void show(List<Notice> notices) {
        if (!notices.isEmpty()) {
            boolean isError = notices.stream().anyMatch(Notice::isError);
            tint = isError ? Tint.ERROR : Tint.WARNING;
            icon.setImage((isError ? Icon.ERROR : Icon.WARNING).image());
            text.setForeground(tint.on(text));
        }
        kit.setText(text, notices.stream().map(Notice::message).distinct().limit(MAX_MESSAGES)
                .collect(Collectors.joining("\n")));
        kit.show(line, !notices.isEmpty());
    }
}
