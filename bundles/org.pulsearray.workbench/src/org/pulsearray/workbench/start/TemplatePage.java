package org.pulsearray.workbench.start;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.model.Project;
import org.pulsearray.session.files.Template;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.widgets.Theme;

/** The choice of a template, with a sketch of its layout. */
final class TemplatePage extends WizardPage {
    private static final int SKETCH = 220;
    private static final int DOT = 8;

    private Template template = Template.LINE;
    private String designName = "";

    TemplatePage() {
        super("template");
        setTitle("Choose a starting point");
        setDescription(template.description());
    }

    Project project() {
        Project project = template.create();
        if (!designName.isBlank()) {
            project.getDesigns().getFirst().setName(designName.strip());
        }
        return project;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 12).applyTo(page);
        var list = new org.eclipse.swt.widgets.List(page, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(list);
        list.setItems(Stream.of(Template.values()).map(Template::title).toArray(String[]::new));
        list.select(template.ordinal());
        var sketch = new Canvas(page, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(SKETCH, SKETCH).applyTo(sketch);
        sketch.addPaintListener(event -> paint(event.gc, sketch));
        new Label(page, SWT.NONE).setText("Design &name");
        var name = new Text(page, SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(name);
        name.setMessage(template.title());
        name.addListener(SWT.Modify, _ -> designName = name.getText());
        list.addListener(SWT.Selection, _ -> {
            template = Template.values()[Math.max(0, list.getSelectionIndex())];
            setDescription(template.description());
            name.setMessage(template.title());
            sketch.redraw();
        });
        setControl(page);
    }

    /** The templates lie in the xy plane or along z, so y + z serves as the height. */
    private void paint(GC gc, Canvas sketch) {
        List<Vector3> sites = Placements.of(template.create().getDesigns().getFirst()).stream()
                .map(Placement::position)
                .toList();
        Vector3 middle = sites.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / sites.size());
        double reach =
                sites.stream().mapToDouble(site -> site.minus(middle).length()).reduce(1e-3, Math::max);
        Point size = sketch.getSize();
        double scale = (Math.min(size.x, size.y) / 2.0 - 2 * DOT) / reach;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.colour(Theme.of(sketch).accent()));
        for (Vector3 site : sites) {
            Vector3 point = site.minus(middle).times(scale);
            gc.fillOval(
                    (int) Math.round((size.x - DOT) / 2.0 + point.x()),
                    (int) Math.round((size.y - DOT) / 2.0 - point.y() - point.z()),
                    DOT,
                    DOT);
        }
    }
}
