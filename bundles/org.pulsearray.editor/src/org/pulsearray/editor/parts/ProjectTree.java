package org.pulsearray.editor.parts;

import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.menus.IMenuService;
import org.pulsearray.model.Project;
import org.pulsearray.session.Document;
import org.pulsearray.session.Session;
import org.pulsearray.widgets.CoalescedUpdate;
import org.pulsearray.widgets.EditTarget;
import org.pulsearray.widgets.SwtSession;

/** The designs of the active project, and their parts. */
public final class ProjectTree extends ControlView<Tree> {
    public static final String ID = "org.pulsearray.editor.tree";

    @Override
    Tree create(Composite parent) {
        var viewer = new TreeViewer(parent, SWT.SINGLE | SWT.V_SCROLL | SWT.NO_SCROLL);
        Tree tree = viewer.getTree();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new NodeContent());
        viewer.setLabelProvider(new NodeLabels());
        SoftSelection.install(tree);

        Session session = Editors.session();
        var refresh = new CoalescedUpdate(tree, () -> show(viewer, session.active()));
        session.follow(SwtSession.lifetime(tree), _ -> refresh.request());
        session.checks().follow(SwtSession.lifetime(tree), refresh::request);
        tree.addListener(SWT.Settings, _ -> refresh.request());
        refresh.request();

        // The widget's own event, since the viewer's also reports what the refresh does.
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Node node) {
                session.active().ifPresent(document -> document.select(node.selection()));
            }
        });
        tree.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.F2) {
                session.active().ifPresent(DesignActions::rename);
            }
        });
        EditTarget.attach(
                tree, action -> session.active().ifPresent(document -> DesignActions.perform(document, action)));
        addMenu(tree);
        return tree;
    }

    private void addMenu(Tree tree) {
        var menu = new MenuManager();
        IMenuService menus = getSite().getService(IMenuService.class);
        menus.populateContributionManager(menu, "popup:" + ID);
        tree.setMenu(menu.createContextMenu(tree));
        tree.addListener(SWT.Dispose, _ -> menus.releaseContributions(menu));
    }

    private static void show(TreeViewer viewer, Optional<Document> active) {
        if (active.isEmpty()) {
            viewer.setInput(null);
            return;
        }
        Project project = active.get().project();
        if (viewer.getInput() == project) {
            viewer.refresh();
        } else {
            viewer.setInput(project);
        }
        Node selected = Node.of(active.get().selection());
        if (!selected.equals(viewer.getStructuredSelection().getFirstElement())) {
            viewer.expandToLevel(selected, 2);
            viewer.setSelection(new StructuredSelection(selected), true);
        }
    }
}
