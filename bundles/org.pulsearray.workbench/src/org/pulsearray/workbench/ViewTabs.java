package org.pulsearray.workbench;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.parts.ProblemsView;
import org.pulsearray.widgets.CoalescedUpdate;
import org.pulsearray.widgets.SwtSession;

/**
 * Adds and removes the tabs of optional views. It acts when a need begins or ends, so a view that the user opens or
 * closes in between stays so.
 */
final class ViewTabs extends PerspectiveAdapter {
    private final Map<TaskLayout, Map<OptionalView, Boolean>> lastNeeds = new EnumMap<>(TaskLayout.class);
    private final CoalescedUpdate update;

    ViewTabs(IWorkbenchWindow window) {
        update = new CoalescedUpdate(window.getShell(), this::update);
        Editors.session().follow(SwtSession.lifetime(window.getShell()), _ -> update.request());
        window.addPerspectiveListener(this);
    }

    /** For a change that the session does not tell of, such as closing a project that is not on top. */
    void refresh() {
        update.request();
    }

    @Override
    @NonNullByDefault({})
    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
        update.request();
    }

    @Override
    @NonNullByDefault({})
    public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
        if (IWorkbenchPage.CHANGE_RESET_COMPLETE.equals(change)) {
            lastNeeds.keySet().removeIf(TaskLayout::isShown);
            update.request();
        }
    }

    private void update() {
        if (!Editors.all().isEmpty()) {
            Stream.of(TaskLayout.values()).filter(TaskLayout::isShown).forEach(this::update);
        }
    }

    private void update(TaskLayout layout) {
        Map<OptionalView, Boolean> last = lastNeeds.computeIfAbsent(layout, _ -> new EnumMap<>(OptionalView.class));
        for (OptionalView view : OptionalView.values()) {
            boolean needed = layout.keeps(view) || view.isNeeded();
            if (!Objects.equals(last.put(view, needed), needed)) {
                show(view.id(), needed);
            }
        }
        // A view behind another is not made until it is shown, but this one's tab holds the count.
        IViewReference problems = Editors.page().findViewReference(ProblemsView.ID);
        if (problems != null && problems.getView(false) == null) {
            Editors.showView(ProblemsView.ID, IWorkbenchPage.VIEW_CREATE);
        }
    }

    /** The tab comes behind the others, and takes no focus. */
    private static void show(String id, boolean needed) {
        IViewReference view = Editors.page().findViewReference(id);
        if (needed && view == null) {
            Editors.showView(id, IWorkbenchPage.VIEW_CREATE);
        } else if (!needed && view != null) {
            Editors.page().hideView(view);
        }
    }
}
