package org.primed.ui.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Saves pictures as target/screenshots/NAME.png, or as NAME-dark.png under the dark theme. */
public final class Screenshots {
    private Screenshots() {
    }

    /** Of the whole screen. */
    public static void take(String name) {
        save(name, Display.getCurrent().getBounds());
    }

    public static void take(String name, Control control) {
        Ui.settle();
        Rectangle area = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
        save(name, control.getDisplay().map(control, null, area));
    }

    private static void save(String name, Rectangle area) {
        Ui.pause(Duration.ofMillis(700));
        Display display = Display.getCurrent();
        var image = new Image(display, area.width, area.height);
        var screen = new GC(display);
        try {
            screen.copyArea(image, area.x, area.y);
            var loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            Path folder = Files.createDirectories(Path.of(System.getProperty("primed.root"), "target", "screenshots"));
            boolean dark = Arrays.stream(Platform.getApplicationArgs()).anyMatch(word -> word.endsWith("e4_dark"));
            loader.save(folder.resolve(name + (dark ? "-dark.png" : ".png")).toString(), SWT.IMAGE_PNG);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            screen.dispose();
            image.dispose();
        }
    }
}
