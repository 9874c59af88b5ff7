package org.pulsearray.editor.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pulsearray.editor.forms.Form;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.widgets.Theme;

/** Shows the rows of a form. A row that stays keeps its widgets, and with them the focus and what is being typed. */
public final class FormPanel extends ScrolledComposite {
    private static final int MOST_REMARKS = 3;
    private static final int SCROLL_BAR = 14;

    private final Composite body;
    private final Label remarks;
    private final int labelWidth;
    private Map<FormRow.Key, RowControl<?>> controls = Map.of();

    public FormPanel(Composite parent) {
        super(parent, SWT.V_SCROLL);
        body = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(10, 10, 4, 8)
                .spacing(0, 4)
                .applyTo(body);
        remarks = Labelling.wrapped(body, Theme.Style.WARNING, "");
        var measure = new GC(this);
        labelWidth = measure.textExtent("Column spacing  ").x + 4;
        measure.dispose();
        setContent(body);
        setShowFocusedControl(true);
        // A bar that hides until the pointer finds it would not tell that the form goes on.
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().setIncrement(labelWidth / 8);
        addListener(SWT.Resize, _ -> arrange());
    }

    /** Findings stand under their fields; the first few that have no field stand at the end. */
    public void show(List<FormRow> rows, List<Finding> findings) {
        var unplaced = new ArrayList<>(findings);
        var old = new LinkedHashMap<>(controls);
        var next = new LinkedHashMap<FormRow.Key, RowControl<?>>();
        for (FormRow row : rows) {
            RowControl<?> kept = old.remove(row.key());
            RowControl<?> control = kept == null ? create(row) : kept;
            Optional<Finding> found = unplaced.stream()
                    .filter(finding -> Form.keyOf(finding).equals(row.key()))
                    .findFirst();
            found.ifPresent(unplaced::remove);
            control.show(row, found);
            next.put(row.key(), control);
        }
        old.values().forEach(this::remove);
        if (!List.copyOf(next.keySet()).equals(List.copyOf(controls.keySet()))) {
            next.values().forEach(control -> control.moveAbove(remarks));
            if (old.size() == controls.size()) {
                setOrigin(0, 0);
            }
        }
        controls = next;
        remark(unplaced);
        arrange();
    }

    /** Forgets all input that the model has not taken. */
    public void abandon() {
        controls.values().forEach(RowControl::abandon);
    }

    /** Puts the focus in the field with this key; failing that in one of the same part, or in the first. */
    public void focus(FormRow.Key key) {
        List<RowControl<?>> fields = controls.values().stream()
                .filter(control -> control.row() instanceof FormRow.Field)
                .toList();
        Optional.<RowControl<?>>ofNullable(controls.get(key))
                .or(() -> fields.stream()
                        .filter(field -> field.row().key().owner() == key.owner())
                        .findFirst())
                .or(() -> fields.stream().findFirst())
                .ifPresent(control -> {
                    control.beginInput();
                    showControl(control);
                });
    }

    Composite body() {
        return body;
    }

    int labelWidth() {
        return labelWidth;
    }

    /** The client area will not do for the width: GTK narrows it for the scroll bar only later. */
    void arrange() {
        body.layout(true, true);
        Point room = getSize();
        boolean fits = body.computeSize(room.x, SWT.DEFAULT, false).y <= room.y;
        int width = room.x - (fits ? 0 : SCROLL_BAR);
        body.setSize(width, body.computeSize(width, SWT.DEFAULT, false).y);
    }

    static Theme.Style styleOf(Finding finding) {
        return finding.isError() ? Theme.Style.ERROR : Theme.Style.WARNING;
    }

    /** SWT would hand the focus of a field that goes to any control at all. */
    private void remove(RowControl<?> control) {
        control.abandon();
        Control focus = getDisplay().getFocusControl();
        if (focus != null && focus.getParent() == control.line()) {
            forceFocus();
        }
        control.dispose();
    }

    private void remark(List<Finding> findings) {
        findings.stream().findFirst().ifPresent(worst -> Theme.styled(remarks, styleOf(worst)));
        Labelling.set(
                remarks,
                findings.stream()
                        .map(Finding::message)
                        .distinct()
                        .limit(MOST_REMARKS)
                        .collect(Collectors.joining("\n")));
    }

    private RowControl<?> create(FormRow row) {
        return switch (row) {
            case FormRow.Entry entry -> new EntryControl(this, entry);
            case FormRow.Choice choice -> new ChoiceControl(this, choice);
            case FormRow.Flag flag -> new FlagControl(this, flag);
            case FormRow.Heading heading -> new HeadingControl(this, heading);
            case FormRow.Note note -> new NoteControl(this, note);
            case FormRow.Items items -> new ItemsControl(this, items);
            case FormRow.Plot plot -> new RecordControl(this, plot);
            case FormRow.Button button -> new ButtonControl(this, button);
        };
    }
}
