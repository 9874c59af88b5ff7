package org.pulsearray.viewer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pulsearray.plot.results.MetricTable;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.results.Computation;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.viewer.chart.Actions;
import org.pulsearray.viewer.chart.FigureView;
import org.pulsearray.widgets.EditTarget;
import org.pulsearray.widgets.Theme;

/** The figures of merit, with a column for each result that is compared. */
final class MetricsPane extends Pane {
    private static final int PADDING = 10;

    private final Table table;
    private Runnable toPeak = () -> {};
    private List<String> heads = List.of();
    private boolean greyed;

    MetricsPane(Composite parent) {
        super(parent, 200);
        table = new Table(body, SWT.FULL_SELECTION);
        table.addListener(SWT.Resize, _ -> fitColumns());
        EditTarget.attach(table, action -> {
            if (action == EditTarget.Action.COPY) {
                copy();
            }
        });
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    }

    @Override
    Task plan(List<PlottedResult> plottedResults) {
        return new Task(List.of(plottedResults), run -> {
            List<Metrics> all = Computation.ofEach(PlottedResult.designs(plottedResults), run, SolvedDesign::metrics);
            MetricTable metrics = MetricTable.onScreen(plottedResults, all);
            Direction peak = all.getFirst().peak();
            run.deliver(() -> {
                fill(metrics);
                toPeak =
                        () -> results.main().ifPresent(main -> results.pointer().pick(peak, main));
                delivered(run, true);
                setReadout((key(metrics.heads()) + "\n" + String.join(" ", metrics.warnings())).strip());
            });
        });
    }

    @Override
    List<FigureView> plots() {
        return List.of();
    }

    @Override
    void addTools(IToolBarManager tools) {
        tools.add(Actions.tool("beam", "Put the cursor on the peak", () -> toPeak.run()));
        tools.add(Actions.tool("copy", "Copy the table", this::copy));
    }

    @Override
    void showMessage(String message) {
        table.removeAll();
        table.setHeaderVisible(false);
        toPeak = () -> {};
    }

    @Override
    void setStale(boolean outOfDate) {
        if (greyed != outOfDate) {
            greyed = outOfDate;
            tint();
        }
    }

    @Override
    void focus() {
        table.setFocus();
    }

    private void fill(MetricTable metrics) {
        table.setRedraw(false);
        heads = metrics.heads();
        int columns = heads.size();
        while (table.getColumnCount() > columns) {
            table.getColumn(columns).dispose();
        }
        while (table.getColumnCount() < columns) {
            new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
        }
        table.setHeaderVisible(columns > 2);
        table.setItemCount(metrics.rows().size());
        for (int row = 0; row < metrics.rows().size(); row++) {
            table.getItem(row).setText(metrics.rows().get(row).toArray(String[]::new));
        }
        table.setFont(columns > 2 ? FigureView.smallFont() : null);
        for (int i = 0; i < columns; i++) {
            table.getColumn(i).setText(head(heads, i));
            table.getColumn(i).setToolTipText(heads.get(i).replace("&", "&&"));
        }
        fitColumns();
        tint();
        table.setRedraw(true);
    }

    /** A result's name is too long for its column. A pin goes by its number, and a design by a letter. */
    private String head(List<String> names, int column) {
        String name = names.get(column);
        if (column < 2) {
            return column == 0 ? name : results.isPreviewing() ? "Preview" : "Now";
        }
        return name.matches("Pin \\d+: .*")
                ? name.substring(0, name.indexOf(':'))
                : Character.toString('A' + column - 2);
    }

    /** Says what the columns after the main one are. */
    private String key(List<String> names) {
        return IntStream.range(2, names.size())
                .mapToObj(i -> names.get(i).startsWith(head(names, i) + ": ")
                        ? names.get(i)
                        : head(names, i) + ": " + names.get(i))
                .collect(Collectors.joining(" · "));
    }

    /** Nothing is cut short: a table that is too wide scrolls. */
    private void fitColumns() {
        int count = table.getColumnCount();
        if (count == 0) {
            return;
        }
        var gc = new GC(table);
        gc.setFont(table.getFont());
        int[] widths = IntStream.range(0, count)
                .map(i -> PADDING
                        + Arrays.stream(table.getItems())
                                .mapToInt(item -> gc.stringExtent(item.getText(i)).x)
                                .reduce(gc.stringExtent(table.getColumn(i).getText()).x + PADDING, Math::max))
                .toArray();
        gc.dispose();
        int spare = table.getClientArea().width - Arrays.stream(widths).sum();
        table.getColumn(0).setWidth(widths[0]);
        for (int i = 1; i < count; i++) {
            table.getColumn(i).setWidth(widths[i] + Math.max(0, spare) / (count - 1));
        }
    }

    private void tint() {
        for (TableItem item : table.getItems()) {
            item.setForeground(greyed ? Theme.colour(Theme.of(table).axis()) : null);
        }
    }

    private void copy() {
        String text = Arrays.stream(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(table.getDisplay());
            String titles = heads.size() > 2 ? String.join("\t", heads) + "\n" : "";
            clipboard.setContents(new Object[] {titles + text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
