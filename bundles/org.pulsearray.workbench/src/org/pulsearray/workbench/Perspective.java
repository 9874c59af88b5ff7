package org.pulsearray.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The design above, with the editor in the middle, and its results below. */
public final class Perspective implements IPerspectiveFactory {

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        add(layout.createFolder("pattern", IPageLayout.BOTTOM, 0.54f, editors), "viewer.pattern", "viewer.studies");
        add(layout.createFolder("metrics", IPageLayout.RIGHT, 0.73f, "pattern"), "viewer.metrics", "editor.problems");
        add(layout.createFolder("signal", IPageLayout.RIGHT, 0.56f, "pattern"), "viewer.waveform", "viewer.eye");
        add(layout.createFolder("properties", IPageLayout.RIGHT, 0.73f, editors), "editor.properties");
        add(layout.createFolder("project", IPageLayout.LEFT, 0.27f, editors), "editor.tree");
    }

    private static void add(IFolderLayout folder, String... views) {
        for (String view : views) {
            folder.addView("org.pulsearray." + view);
        }
    }
}
