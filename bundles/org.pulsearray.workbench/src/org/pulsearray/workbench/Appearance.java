package org.pulsearray.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.osgi.framework.FrameworkUtil;
import org.pulsearray.session.files.UserSettings;

/** The light and the dark theme. Neither SWT nor the theme engine has public API for a switch, hence the reflection. */
enum Appearance {
    LIGHT,
    DARK;

    private static final String SETTING = "theme";
    private static final String ENGINE = "org.eclipse.e4.ui.css.swt.theme";

    /** What must be said before SWT starts. */
    static void prepareToolkit(Path scratch) throws IOException {
        Display.setAppName("PulseArray");
        // It would complain on every desktop that has no session manager, and autosave covers a logout.
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        // SWT's usual greying brightens an icon on a dark ground.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        Path sheet = scratch.resolve("gtk.css");
        try (InputStream in = FrameworkUtil.getBundle(Appearance.class)
                .getEntry("css/gtk.css")
                .openStream()) {
            Files.copy(in, sheet);
        }
        System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.toString());
    }

    /** The user's choice, or else that of the desktop. */
    static Appearance initial() {
        return UserSettings.ofUser().get(SETTING).map(DARK.word()::equals).orElseGet(Display::isSystemDarkTheme)
                ? DARK
                : LIGHT;
    }

    /** Chooses this theme before the workbench starts. */
    void prepare() {
        InstanceScope.INSTANCE.getNode(ENGINE).put("themeid", id());
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, this == DARK);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError cause) {
            ILog.of(Appearance.class).warn("The native controls keep the desktop's theme", cause);
        }
    }

    /** Changes the running workbench to this theme, and remembers it. Failing that, the next start has it. */
    void apply(Display display) {
        UserSettings.ofUser().set(SETTING, word());
        prepare();
        Object engine = display.getData(ENGINE);
        try {
            engine.getClass().getMethod("setTheme", String.class, boolean.class).invoke(engine, id(), false);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError cause) {
            ILog.of(Appearance.class).warn("The theme engine did not switch", cause);
            MessageDialog.openInformation(
                    display.getActiveShell(),
                    "Theme",
                    "The " + word() + " theme will show when PulseArray next starts.");
            return;
        }
        Stream.of(display.getShells()).forEach(Appearance::refresh);
    }

    private static void refresh(Control control) {
        control.notifyListeners(SWT.Settings, new Event());
        control.redraw();
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(Appearance::refresh);
        }
    }

    private String id() {
        return "org.pulsearray.theme." + word();
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
