package org.pulsearray.editor.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.plot.Palette;
import org.pulsearray.session.Document;
import org.pulsearray.widgets.Draft;
import org.pulsearray.widgets.Theme;

/** The current column, and typing in it. What is typed goes to that column of every selected row. */
final class CellCursor implements Draft {
    private final Table table;
    private final Document document;
    private final Predicate<Runnable> attempt;
    private final TableEditor editor;
    private ElementField field = ElementField.X;
    private int row;
    private @Nullable Text text;

    /** Whether the text in the box has been changed. */
    private boolean retyped;
    /** Those selected when typing began: a click that ends it may select others first. */
    private List<Placement> targets = List.of();

    CellCursor(Table table, Document document, Predicate<Runnable> attempt) {
        this.table = table;
        this.document = document;
        this.attempt = attempt;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDown, this::pressed);
        table.addListener(SWT.MouseDoubleClick, event -> fieldAt(event).ifPresent(_ -> open("")));
        table.addListener(SWT.KeyDown, this::typed);
        table.addListener(SWT.PaintItem, this::paintFrame);
        table.addListener(SWT.Selection, event -> {
            if (event.detail != SWT.CHECK && event.item instanceof TableItem item) {
                row = table.indexOf(item);
            }
        });
    }

    ElementField field() {
        return field;
    }

    @Override
    public void commit() {
        if (text instanceof Text box && take(box)) {
            close();
        }
    }

    @Override
    public boolean revert() {
        close();
        return retyped;
    }

    /** Drops what has been typed. */
    void close() {
        Text open = text;
        if (open != null) {
            text = null;
            if (open.isFocusControl()) {
                table.setFocus();
            }
            open.dispose();
        }
    }

    /** Moves into the selection, after another view has changed it. */
    void followSelection() {
        close();
        row = Math.max(0, table.getSelectionIndex());
    }

    private void pressed(Event event) {
        fieldAt(event).ifPresent(this::moveTo);
    }

    private Optional<ElementField> fieldAt(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        return ElementTable.FIELDS.stream()
                .filter(each -> item != null
                        && item.getBounds(ElementTable.column(each)).contains(event.x, event.y))
                .findFirst();
    }

    private void typed(Event event) {
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            step(event.keyCode == SWT.ARROW_LEFT ? -1 : 1, 0);
        } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            open("");
        } else if (plain && event.character == ' ') {
            ElementEdits.toggle(document);
        } else if (plain && event.character > ' ' && event.character != SWT.DEL) {
            open(String.valueOf(event.character));
        } else {
            return;
        }
        event.doit = false;
    }

    /** @param start what has been typed already; "" to edit the value that is there */
    private void open(String start) {
        if (table.getSelectionCount() == 0 || text != null) {
            return;
        }
        row = table.isSelected(row) ? row : table.getSelectionIndex();
        TableItem item = table.getItem(row);
        table.showItem(item);
        moveTo(field);
        String value = field.text(ElementState.of(document.placements().get(row)), ElementField.ALL_DIGITS);
        targets = ElementEdits.selected(document);
        var box = new Text(table, SWT.RIGHT);
        text = box;
        box.setFont(table.getFont());
        Draft.attach(box, this);
        box.setText(start.isEmpty() ? value : start);
        editor.setEditor(box, item, ElementTable.column(field));
        box.setFocus();
        box.setSelection(start.length(), box.getCharCount());
        retyped = !start.isEmpty();
        box.addListener(SWT.Modify, _ -> retyped = true);
        box.addListener(SWT.Traverse, this::traversed);
        box.addListener(SWT.FocusOut, _ -> {
            if (text == box) {
                take(box);
                close();
            }
        });
    }

    private void traversed(Event event) {
        boolean back = (event.stateMask & SWT.SHIFT) != 0;
        Point step =
                switch (event.keyCode) {
                    case SWT.CR, SWT.KEYPAD_CR -> new Point(0, back ? -1 : 1);
                    case SWT.TAB -> new Point(back ? -1 : 1, 0);
                    case SWT.ARROW_UP -> new Point(0, -1);
                    case SWT.ARROW_DOWN -> new Point(0, 1);
                    default -> null;
                };
        if (step != null || event.detail == SWT.TRAVERSE_ESCAPE) {
            // Taken here, so that the key neither moves the focus nor reaches the text box.
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (step == null) {
                close();
            } else if (take((Text) event.widget)) {
                close();
                step(step.x, step.y);
            }
        }
    }

    /** Returns whether the text was taken. If not, the box is marked and the model is as it was. */
    private boolean take(Text box) {
        String typed = box.getText();
        if (!retyped) {
            return true;
        }
        boolean taken = attempt.test(() -> ElementEdits.change(document, "Edit Elements", targets, field.parse(typed)));
        if (!taken) {
            Palette palette = Theme.of(table);
            box.setBackground(Theme.colour(Palette.mix(palette.background(), palette.error(), 0.25)));
            box.setForeground(Theme.colour(palette.text()));
            box.selectAll();
        }
        return taken;
    }

    private void step(int columns, int rows) {
        moveTo(ElementTable.FIELDS.get(
                Math.clamp(ElementTable.FIELDS.indexOf(field) + columns, 0, ElementTable.FIELDS.size() - 1)));
        List<Placement> elements = document.placements();
        if (rows != 0 && table.getSelectionCount() == 1) {
            ElementEdits.select(document, List.of(elements.get(Math.clamp(row + rows, 0, elements.size() - 1))));
        }
    }

    private void moveTo(ElementField next) {
        field = next;
        table.showColumn(table.getColumn(ElementTable.column(field)));
        table.redraw();
    }

    private void paintFrame(Event event) {
        if (event.index == ElementTable.column(field)
                && (event.detail & SWT.SELECTED) != 0
                && event.item instanceof TableItem item) {
            Rectangle cell = item.getBounds(event.index);
            // The row's own text colour shows on the selection in every theme.
            event.gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
        }
    }
}
