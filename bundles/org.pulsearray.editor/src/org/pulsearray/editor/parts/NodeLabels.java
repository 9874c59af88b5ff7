package org.pulsearray.editor.parts;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.widgets.Icons;
import org.pulsearray.widgets.Theme;

/** A node's name with its summary in grey, and the icon of its worst finding in place of its own. */
final class NodeLabels extends StyledCellLabelProvider {
    NodeLabels() {
        super(COLORS_ON_SELECTION | NO_FOCUS);
    }

    @Override
    @NonNullByDefault({})
    public void update(ViewerCell cell) {
        var node = (Node) cell.getElement();
        String summary = node.summary().isEmpty() ? "" : "  " + node.summary();
        var muted = Theme.colour(Theme.of(cell.getControl()).mutedText());
        cell.setText(node.label() + summary);
        cell.setStyleRanges(new StyleRange[] {new StyleRange(node.label().length(), summary.length(), muted, null)});
        cell.setImage(Icons.get(worst(node).map(ProblemsView::iconOf).orElse(node.icon())));
    }

    private static Optional<Finding> worst(Node node) {
        return Editors.session().checks().findings().stream()
                .filter(finding -> node.holds(finding.part()))
                .findFirst();
    }
}
