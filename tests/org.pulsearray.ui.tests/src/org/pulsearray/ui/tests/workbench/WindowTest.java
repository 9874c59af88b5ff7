package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pulsearray.ui.tests.LiveWorkbench.call;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pulsearray.editor.session.Document;
import org.pulsearray.editor.session.Session;
import org.pulsearray.tests.Checkout;
import org.pulsearray.ui.tests.LiveWorkbench;

class WindowTest {
    @AfterEach
    void close() {
        LiveWorkbench.closeAll();
    }

    @Test
    void theViewsFollowTheEditorOnTop() {
        Document document = LiveWorkbench.open(Checkout.example("single-rhombus"));
        assertEquals(
                Optional.of(document),
                call(() -> Session.of(Display.getCurrent()).active()));
        LiveWorkbench.closeAll();
        assertEquals(
                Optional.empty(), call(() -> Session.of(Display.getCurrent()).active()));
    }
}
