package org.primed.ui.editor.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.primed.assist.Highlight;

/** Preferences > TLA+ > Colours. */
public final class ColoursPage extends PreferencePage implements IWorkbenchPreferencePage {
    private final Map<String, ColorSelector> selectors = new LinkedHashMap<>();

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Settings.store());
    }

    @Override
    public boolean performOk() {
        selectors.forEach(
                (key, selector) -> PreferenceConverter.setValue(getPreferenceStore(), key, selector.getColorValue()));
        return true;
    }

    @Override
    protected void performDefaults() {
        selectors.forEach((key, selector) ->
                selector.setColorValue(PreferenceConverter.getDefaultColor(getPreferenceStore(), key)));
        super.performDefaults();
    }

    @Override
    protected Control createContents(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(16, 2).applyTo(page);
        List.of("", "Light theme", "Dark theme").forEach(title -> new Label(page, SWT.NONE).setText(title));
        for (Highlight.Style style : Highlight.Style.values()) {
            new Label(page, SWT.NONE).setText(Palette.label(style));
            for (Palette palette : Palette.values()) {
                var selector = new ColorSelector(page);
                selector.setColorValue(PreferenceConverter.getColor(getPreferenceStore(), palette.key(style)));
                selector.getButton().setToolTipText(Palette.label(style));
                selectors.put(palette.key(style), selector);
            }
        }
        return page;
    }
}
