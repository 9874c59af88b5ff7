package org.pulsearray.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.canvas.ArrayCanvas;
import org.pulsearray.editor.canvas.ArrayPage;
import org.pulsearray.editor.canvas.Camera;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.session.Document;

/**
 * Repaints and drags a tapered 100 × 100 array in a real window, so it needs a display. Each figure is the median time
 * from an input event until the window system has drawn the result, less the wait for the next frame.
 */
final class CanvasBenchmark implements Benchmark {
    private static final int WARM_UPS = 20;
    private static final int RUNS = 31;

    private Display display;
    private long paintStart;

    @Override
    public void run(List<String> arguments) throws Exception {
        display = new Display();
        display.addFilter(
                SWT.Paint,
                event -> paintStart =
                        event.widget instanceof Canvas && paintStart == 0 ? System.nanoTime() : paintStart);
        try {
            measure(new Point(720, 340));
            measure(new Point(1280, 800));
        } finally {
            display.dispose();
        }
    }

    private void measure(Point size) throws Exception {
        var document = new Document(project());
        var shell = new Shell(display, SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        ArrayCanvas canvas = canvasIn(new ArrayPage(shell, document));
        shell.setSize(size);
        shell.open();
        System.out.printf(Locale.ROOT, "10,000 elements on a page of %d × %d points%n", size.x, size.y);

        // Zooming in and out again has every repaint project the elements afresh.
        IntConsumer zoom = step -> send(canvas, SWT.MouseVerticalWheel, size.x / 2, size.y / 2, step % 2 == 0 ? -1 : 1);
        double repaint = report("repaint, XY view", time(zoom));
        double direct = report("the markers alone, by GC.fillOval", fillOvals(shell, canvas.camera(), document));
        System.out.printf(Locale.ROOT, "  %-40s %6.1f ×%n", "fillOval over the whole repaint", direct / repaint);
        type(canvas, '4');
        report("repaint, 3D view", time(zoom));
        type(canvas, '1');
        ElementEdits.select(document, document.placements());
        report("repaint, all selected", time(zoom));
        ElementEdits.select(document, List.of());
        while (canvas.camera().scale()
                        * document.placements().getFirst().outline().reach()
                < 6) {
            type(canvas, '+');
        }
        report("repaint, zoomed in until wires show", time(zoom));
        type(canvas, 'f');
        drag("drag one element", canvas, document, 1);
        drag("drag 5,000 elements", canvas, document, 5000);
        ListEdits.convert(document);
        drag("drag one element of a list", canvas, document, 1);
        shell.dispose();
    }

    private void drag(String name, ArrayCanvas canvas, Document document, int count) throws Exception {
        ElementEdits.select(document, document.placements().subList(0, count));
        Placement first = document.placements().getFirst();
        int x = (int) Math.round(canvas.camera().x(first.position()));
        int y = (int) Math.round(canvas.camera().y(first.position()));
        send(canvas, SWT.MouseDown, x, y, 1);
        report(name, time(step -> send(canvas, SWT.MouseMove, x - 20 - 20 * (step % 2), y, 0)));
        report("  and let go", Timing.seconds(() -> send(canvas, SWT.MouseUp, x - 20, y, 1)));
        if (document.placements().getFirst().position().equals(first.position())) {
            throw new IllegalStateException("The drag moved nothing");
        }
        report("  and undo", Timing.seconds(document::undo));
    }

    /** What the canvas would cost at the least if the window system drew each marker. */
    private double fillOvals(Shell shell, Camera camera, Document document) {
        var plain = new Canvas(shell, SWT.DOUBLE_BUFFERED);
        plain.setBounds(shell.getClientArea());
        plain.moveAbove(null);
        int size = (int) Math.max(2, 0.72 * 0.002 * camera.scale());
        plain.addListener(SWT.Paint, event -> {
            for (Placement element : document.placements()) {
                int rgb = ColourMap.VIRIDIS.at(element.weight());
                event.gc.setBackground(new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
                event.gc.fillOval((int) camera.x(element.position()), (int) camera.y(element.position()), size, size);
            }
        });
        double seconds = time(_ -> plain.redraw());
        plain.dispose();
        return seconds;
    }

    private double time(IntConsumer input) {
        while (display.readAndDispatch()) {
            // The window is mapped and laid out before the clock starts.
        }
        double[] seconds = new double[WARM_UPS + RUNS];
        for (int step = 0; step < seconds.length; step++) {
            paintStart = 0;
            long start = System.nanoTime();
            input.accept(step);
            long handling = System.nanoTime() - start;
            while (paintStart == 0) {
                display.readAndDispatch();
            }
            // The answer comes only when the window system has worked off all that it was sent.
            display.getCursorLocation();
            seconds[step] = (handling + System.nanoTime() - paintStart) / 1e9;
        }
        Arrays.sort(seconds, WARM_UPS, seconds.length);
        return seconds[WARM_UPS + RUNS / 2];
    }

    private static double report(String name, double seconds) {
        System.out.printf(Locale.ROOT, "  %-40s %6.1f ms%n", name, 1e3 * seconds);
        return seconds;
    }

    private static void send(Control control, int type, int x, int y, int count) {
        var event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = count;
        control.notifyListeners(type, event);
    }

    private static void type(Control control, char key) {
        var event = new Event();
        event.character = key;
        event.keyCode = key;
        control.notifyListeners(SWT.KeyDown, event);
    }

    private static ArrayCanvas canvasIn(Control control) {
        return control instanceof ArrayCanvas canvas
                ? canvas
                : Stream.of(control instanceof Composite parent ? parent.getChildren() : new Control[0])
                        .map(CanvasBenchmark::canvasIn)
                        .filter(found -> found != null)
                        .findFirst()
                        .orElse(null);
    }

    /** The elements nearly touch and face the viewer, so that as many wires as possible are in sight at once. */
    private static Project project() {
        Project project = Structure.newProject();
        var grid = ModelFactory.eINSTANCE.createRectangularLayout();
        grid.setRows(100);
        grid.setColumns(100);
        grid.setRowSpacing(0.002);
        grid.setColumnSpacing(0.002);
        var rhombus = ModelFactory.eINSTANCE.createRhombus();
        rhombus.setNormal(grid.getNormal());
        project.getDesigns().getFirst().setElement(rhombus);
        project.getDesigns().getFirst().setLayout(grid);
        project.getDesigns().getFirst().setTaper(ModelFactory.eINSTANCE.createTaylorTaper());
        return project;
    }
}
