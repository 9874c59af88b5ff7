package org.pulsearray.viewer.study;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.pulsearray.model.ModelPackage.Literals;

/** The row of controls above a study's figure. */
record StudyBar(Combo studies, Button run, Combo plots, Button add, Button export) {
    static StudyBar create(Composite parent, Consumer<EClass> onAdd) {
        var row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(4, 3)
                .spacing(4, 0)
                .applyTo(row);
        var bar = new StudyBar(
                combo(row, "The study"),
                button(row, "Stop", "Run the study, or stop it (F8)"),
                combo(row, "The figure"),
                button(row, "Add ▾", ""),
                button(row, "Export…", "Write the tables and figures into a folder"));
        GridDataFactory.swtDefaults()
                .hint(bar.run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(bar.run);
        var menu = new Menu(bar.add);
        item(menu, "&Sweep", () -> onAdd.accept(Literals.SWEEP_STUDY));
        item(menu, "&Tolerance Study", () -> onAdd.accept(Literals.TOLERANCE_STUDY));
        item(menu, "&Optimisation", () -> onAdd.accept(Literals.OPTIMISATION_STUDY));
        bar.add.setMenu(menu);
        bar.add.addListener(SWT.Selection, _ -> {
            menu.setLocation(bar.add.toDisplay(0, bar.add.getSize().y));
            menu.setVisible(true);
        });
        return bar;
    }

    private static Combo combo(Composite row, String tip) {
        var combo = new Combo(row, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        combo.setVisibleItemCount(20);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }

    private static Button button(Composite row, String text, String tip) {
        var button = new Button(row, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        return button;
    }

    private static void item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, _ -> action.run());
    }
}
