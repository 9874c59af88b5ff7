package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.execute;
import static org.pulsearray.ui.tests.LiveWorkbench.find;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.window;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.parts.PropertiesView;
import org.pulsearray.plot.Palette;
import org.pulsearray.session.files.Template;
import org.pulsearray.session.files.UserSettings;
import org.pulsearray.tests.Checkout;
import org.pulsearray.ui.tests.LiveWorkbench;
import org.pulsearray.widgets.Theme;

class WindowTest {
    @AfterEach
    void close() {
        LiveWorkbench.closeAll();
    }

    @Test
    void theWelcomePageOpensAnExampleAsACopy() {
        execute("org.pulsearray.welcome");
        WorkbenchDriver.awaitWords("Examples");
        run(() -> find(window(), Link.class, link -> link.getText().contains("Single rhombus"))
                .notifyListeners(SWT.Selection, new Event()));
        var document = call(() -> Editors.session().active().orElseThrow());
        assertEquals("single-rhombus", document.name());
        assertTrue(document.file().isEmpty());
    }

    @Test
    void theMenusAreTheProductsOwnAndEveryCommandHasAHandler() {
        LiveWorkbench.open(Template.SINGLE.create());
        assertEquals(
                List.of("&File", "&Edit", "&Design", "&Analysis", "&Window", "&Help"),
                call(() -> Stream.of(window().getMenuBar().getItems())
                        .map(MenuItem::getText)
                        .toList()));
        var commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands")) {
            String id = element.getAttribute("id");
            if (element.getName().equals("command") && id.startsWith("org.pulsearray.")) {
                assertTrue(call(() -> commands.getCommand(id).isHandled()), id);
            }
        }
    }

    @Test
    void resettingTheLayoutBringsAClosedViewBack() {
        LiveWorkbench.open(Template.SINGLE.create());
        run(() -> Editors.page().hideView(Editors.page().findViewReference(PropertiesView.ID)));
        execute("org.pulsearray.resetLayout");
        assertTrue(WorkbenchDriver.shows(WorkbenchDriver.form(), "Notes"));
    }

    @Test
    void theThemeSwitchesBothWays() {
        execute("org.pulsearray.darkTheme");
        Palette dark = call(() -> Theme.of(window()));
        execute("org.pulsearray.darkTheme");
        assertEquals(List.of(Palette.DARK, Palette.LIGHT), List.of(dark, call(() -> Theme.of(window()))));
    }

    @Test
    void aThemeEngineThatCannotBeCalledLeavesTheSwitchToTheNextStart() {
        String key = "org.eclipse.e4.ui.css.swt.theme";
        Object engine = call(() -> window().getDisplay().getData(key));
        run(() -> window().getDisplay().setData(key, new Object()));
        try {
            LiveWorkbench.post(() -> execute("org.pulsearray.darkTheme"));
            LiveWorkbench.press(LiveWorkbench.dialog("Theme"), "OK");
            assertEquals(Optional.of("dark"), UserSettings.ofUser().get("theme"));
        } finally {
            run(() -> window().getDisplay().setData(key, engine));
            execute("org.pulsearray.darkTheme");
            execute("org.pulsearray.darkTheme");
        }
        assertEquals(Palette.LIGHT, call(() -> Theme.of(window())));
    }

    @Test
    void theManualShowsEveryPageWithoutItsMarkup() throws Exception {
        execute("org.pulsearray.manual");
        Shell manual = LiveWorkbench.dialog("PulseArray Manual");
        var contents = find(manual, org.eclipse.swt.widgets.List.class, _ -> true);
        StyledText text = find(manual, StyledText.class, _ -> true);
        try (var files = Files.list(Checkout.root().resolve("docs"))) {
            assertEquals(
                    files.filter(file -> file.toString().endsWith(".md")).count(), (long) call(contents::getItemCount));
        }
        for (String title : call(contents::getItems)) {
            run(() -> {
                contents.select(contents.indexOf(title));
                contents.notifyListeners(SWT.Selection, new Event());
                assertEquals(title, text.getLine(0));
                assertFalse(text.getText().matches("(?s).*(\\|---|```|\n## ).*"), title);
            });
        }
    }
}
