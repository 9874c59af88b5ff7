package org.pulsearray.editor.parts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** One question about all projects that have unsaved changes, with a tick for each. */
public final class UnsavedProjects extends MessageDialog {
    private static final int SAVE = 0;
    private static final int DISCARD = 1;

    private final List<ProjectEditor> unsaved;
    private final Set<ProjectEditor> ticked;

    private UnsavedProjects(List<ProjectEditor> unsaved) {
        super(
                unsaved.getFirst().getSite().getShell(),
                "Close",
                null,
                "Save the changes to these projects?",
                QUESTION,
                SAVE,
                "&Save Ticked",
                "Do&n’t Save",
                "Cancel");
        this.unsaved = unsaved;
        ticked = new HashSet<>(unsaved);
    }

    /** Saves what the user wants saved, and returns whether all may close. If not, no work has been given up. */
    public static boolean mayClose(List<ProjectEditor> editors) {
        List<ProjectEditor> unsaved =
                editors.stream().filter(ProjectEditor::isDirty).toList();
        if (unsaved.size() < 2) {
            return unsaved.stream().allMatch(ProjectEditor::mayClose);
        }
        var question = new UnsavedProjects(unsaved);
        int answer = question.open();
        boolean settled = answer == DISCARD
                || answer == SAVE
                        && unsaved.stream().filter(question.ticked::contains).allMatch(UnsavedProjects::save);
        if (settled) {
            unsaved.stream().filter(ProjectEditor::isDirty).forEach(ProjectEditor::giveUpChanges);
        }
        return settled;
    }

    @Override
    @NonNullByDefault({})
    protected Control createCustomArea(Composite parent) {
        var list = new Table(parent, SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, Math.min(8, unsaved.size() + 1) * list.getItemHeight())
                .applyTo(list);
        for (ProjectEditor editor : unsaved) {
            var item = new TableItem(list, SWT.NONE);
            item.setText(editor.document().name()
                    + editor.document()
                            .file()
                            .map(file -> "  –  " + file.getParent())
                            .orElse(""));
            item.setChecked(true);
        }
        list.addListener(SWT.Selection, _ -> {
            ticked.clear();
            Stream.of(list.getItems())
                    .filter(TableItem::getChecked)
                    .forEach(item -> ticked.add(unsaved.get(list.indexOf(item))));
        });
        return list;
    }

    /** Its tab shows, for a save may ask for a file. */
    private static boolean save(ProjectEditor editor) {
        editor.getSite().getPage().bringToTop(editor);
        return editor.save();
    }
}
