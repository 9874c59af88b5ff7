package org.pulsearray.viewer.study;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The studies of the active project. */
public final class StudiesView extends ViewPart {
    public static final String ID = "org.pulsearray.viewer.studies";

    private @Nullable StudiesPanel panel;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        panel = new StudiesPanel(parent);
    }

    @Override
    public void setFocus() {
        Optional.ofNullable(panel).ifPresent(StudiesPanel::setFocus);
    }

    void runOrStop() {
        Optional.ofNullable(panel).ifPresent(StudiesPanel::runOrStop);
    }
}
