package org.pulsearray.editor.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.pulsearray.model.Project;

/** The nodes of a project, for a tree viewer. */
final class NodeContent implements ITreeContentProvider {
    @Override
    @NonNullByDefault({})
    public Object[] getElements(Object project) {
        return ((Project) project).getDesigns().stream().map(Node.OfDesign::new).toArray();
    }

    @Override
    @NonNullByDefault({})
    public Object[] getChildren(Object node) {
        return ((Node) node).children().toArray();
    }

    @Override
    @NonNullByDefault({})
    public Object getParent(Object node) {
        return node instanceof Node child && child.parent().isPresent()
                ? child.parent().get()
                : null;
    }

    @Override
    @NonNullByDefault({})
    public boolean hasChildren(Object node) {
        return !((Node) node).children().isEmpty();
    }
}
