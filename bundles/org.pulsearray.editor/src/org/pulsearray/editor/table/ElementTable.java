package org.pulsearray.editor.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.Rounding;
import org.pulsearray.model.Dipole;
import org.pulsearray.session.Document;

/** A row for each element. The table is virtual: only the rows in sight are ever filled in. */
public final class ElementTable {
    /** The columns that can be edited. They follow the one with the element's name and its check box. */
    static final List<ElementField> FIELDS = List.of(
            ElementField.X,
            ElementField.Y,
            ElementField.Z,
            ElementField.WEIGHT,
            ElementField.DELAY,
            ElementField.NORMAL,
            ElementField.ROLL,
            ElementField.PHASE,
            ElementField.SUBARRAY);

    private static final int DIGITS = 6;
    private static final int NORMAL_DIGITS = 3;
    private static final int WEIGHT_DIGITS = 4;
    private static final int SAMPLED_ROWS = 20;
    private static final int CHECK_BOX = 22;
    private static final int PADDING = 10;
    /** How much wider a title is in the bold letters that some systems use for it. */
    private static final int BOLD_PERCENT = 112;

    private final Document document;
    private final Table table;
    private final CellCursor cursor;
    private List<Placement> elements = List.of();
    private int[] selectedRows = {};

    /** @param attempt runs an edit, shows why if it is refused, and returns whether it was made */
    public ElementTable(Composite parent, Document document, Predicate<Runnable> attempt) {
        this.document = document;
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.CHECK);
        table.setFont(JFaceResources.managerFor(table)
                .create(FontDescriptor.createFrom(table.getFont()).increaseHeight(-2)));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        addColumn("On", SWT.LEFT, "The element's site in the layout. Clear the box to switch it off.");
        for (ElementField field : FIELDS) {
            addColumn(field.title(), SWT.RIGHT, tip(field));
        }
        addColumn("Weight", SWT.RIGHT, "What it is driven with: the taper times its own weight");
        addColumn("Delay (ps)", SWT.RIGHT, "What it is driven with: the steering delay plus its own");
        addColumn("Phase (°)", SWT.RIGHT, "What it is driven with: the steering phase plus its own, from 0° to 360°");
        cursor = new CellCursor(table, document, attempt);
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for a row that is being removed, which has no index any more.
            if (event.index >= 0 && event.index < elements.size()) {
                fill((TableItem) event.item, elements.get(event.index));
            }
        });
        table.addListener(SWT.Selection, this::selected);
    }

    public Table control() {
        return table;
    }

    /** The column from which pasted cells are filled in. */
    public ElementField field() {
        return cursor.field();
    }

    /** Catches up with the document. */
    public void refresh() {
        boolean resized = elements.size() != document.placements().size();
        if (elements != document.placements()) {
            cursor.close();
            dropRowsFrom(document.placements().size());
            elements = document.placements();
            table.setItemCount(elements.size());
            table.clearAll();
            table.getColumn(column(ElementField.NORMAL))
                    .setText(document.design().getElement() instanceof Dipole ? "Axis" : ElementField.NORMAL.title());
            orderColumns();
            widenColumns();
        }
        Set<String> sites = document.selection().sites();
        int[] rows = IntStream.range(0, elements.size())
                .filter(row -> sites.contains(elements.get(row).site().name()))
                .toArray();
        // A click that ends typing has selected its row before the document hears of it, and must not be undone here.
        boolean changed = resized || !Arrays.equals(rows, selectedRows);
        selectedRows = rows;
        if (changed && !Arrays.equals(rows, table.getSelectionIndices())) {
            table.setSelection(rows);
            cursor.followSelection();
        }
    }

    static int column(ElementField field) {
        return FIELDS.indexOf(field) + 1;
    }

    /** GTK moves its cursor from each row that goes to the next, and asks for that row's data; so it is moved first. */
    private void dropRowsFrom(int count) {
        if (count < table.getItemCount()) {
            int top = table.getTopIndex();
            table.setSelection(0);
            table.setItemCount(count);
            table.setTopIndex(top);
        }
    }

    private void selected(Event event) {
        if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            int row = table.indexOf(item);
            boolean off = !item.getChecked();
            List<Placement> targets =
                    table.isSelected(row) ? ElementEdits.selected(document) : List.of(elements.get(row));
            ElementEdits.change(document, off ? "Switch Off" : "Switch On", targets, state -> state.withOff(off));
        } else {
            ElementEdits.select(
                    document,
                    IntStream.of(table.getSelectionIndices())
                            .mapToObj(elements::get)
                            .toList());
        }
    }

    private static void fill(TableItem item, Placement element) {
        item.setText(texts(element).toArray(String[]::new));
        item.setChecked(!element.own().off());
    }

    private static List<String> texts(Placement element) {
        ElementState state = ElementState.of(element);
        var texts = new ArrayList<String>();
        texts.add(element.site().name());
        FIELDS.forEach(field -> texts.add(field.text(state, field == ElementField.NORMAL ? NORMAL_DIGITS : DIGITS)));
        texts.add(element.off() ? "off" : ElementField.number(element.weight(), 0, WEIGHT_DIGITS));
        texts.add(element.off() ? "off" : ElementField.number(Rounding.delay(element.delay()), 12, DIGITS));
        texts.add(element.off() ? "off" : ElementField.number(element.phaseDegrees(), 0, DIGITS));
        if (element.own().subarray().isEmpty()) {
            texts.set(column(ElementField.SUBARRAY), element.channel().subarray());
        }
        return texts;
    }

    /** What an element is driven with comes first, for a narrow table to show; its phase only if any has one. */
    private void orderColumns() {
        int end = table.getColumnCount();
        int shown = elements.stream().anyMatch(element -> element.phaseDegrees() != 0) ? end : end - 1;
        int[] order = Stream.of(
                        IntStream.of(0),
                        IntStream.range(FIELDS.size() + 1, shown),
                        IntStream.rangeClosed(1, FIELDS.size()),
                        IntStream.range(shown, end))
                .flatMapToInt(columns -> columns)
                .toArray();
        if (!Arrays.equals(order, table.getColumnOrder())) {
            table.setColumnOrder(order);
        }
    }

    /** To what a sample of the rows needs, and those in sight. None narrows, lest they jump about during a drag. */
    private void widenColumns() {
        int stride = Math.max(1, elements.size() / SAMPLED_ROWS) | 1;
        int top = table.getTopIndex();
        List<List<String>> rows = IntStream.range(0, elements.size())
                .filter(row ->
                        row % stride == 0 || row == elements.size() - 1 || row >= top && row < top + SAMPLED_ROWS)
                .mapToObj(row -> texts(elements.get(row)))
                .toList();
        var gc = new GC(table);
        gc.setFont(table.getFont());
        for (int i = 0; i < table.getColumnCount(); i++) {
            int index = i;
            TableColumn column = table.getColumn(i);
            String longest = rows.stream()
                    .map(row -> row.get(index))
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            int width = Math.max(
                            gc.textExtent(column.getText()).x * BOLD_PERCENT / 100,
                            gc.textExtent(longest).x + (i == 0 ? CHECK_BOX : 0))
                    + PADDING;
            if (width > column.getWidth()) {
                column.setWidth(width);
            }
        }
        gc.dispose();
    }

    private void addColumn(String title, int alignment, String tip) {
        var column = new TableColumn(table, alignment);
        column.setText(title);
        column.setToolTipText(tip);
    }

    private static String tip(ElementField field) {
        return switch (field) {
            case X, Y, Z -> "In millimetres, unless you type another unit";
            case WEIGHT -> "The element's own weight, which multiplies the taper; it may be negative";
            case DELAY -> "The element's own delay, which is added to the steering delay";
            case PHASE -> "The element's own phase, which is added to the steering phase";
            case SUBARRAY -> "With hybrid steering, elements of one name share a delay line";
            case NORMAL -> "Three numbers, or an axis such as x or -z";
            case ROLL, ON -> "Turns the element about its normal";
        };
    }
}
