package org.pulsearray.editor.parts;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pulsearray.editor.fields.Labelling;
import org.pulsearray.editor.forms.FormRow.Action;
import org.pulsearray.widgets.Theme;

/** A strip with news and the answers to it, which lets the user go on working. Its parent has a grid layout. */
final class Banner extends Composite {
    static final Action DISMISS = new Action("OK", () -> {});

    Banner(Composite parent) {
        super(parent, SWT.NONE);
        Theme.styled(this, Theme.Style.BANNER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        Labelling.reveal(this, false);
    }

    /** Every answer hides the banner. */
    void show(String news, Action... answers) {
        Stream.of(getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + answers.length)
                .margins(10, 5)
                .applyTo(this);
        Labelling.wrapped(this, Theme.Style.BANNER, news);
        for (Action answer : answers) {
            var button = new Button(this, SWT.PUSH);
            button.setText(answer.label());
            button.addListener(SWT.Selection, _ -> {
                hide();
                answer.run().run();
            });
        }
        Labelling.reveal(this, true);
        getParent().layout(true, true);
    }

    void hide() {
        if (getVisible()) {
            Labelling.reveal(this, false);
            getParent().layout();
        }
    }
}
