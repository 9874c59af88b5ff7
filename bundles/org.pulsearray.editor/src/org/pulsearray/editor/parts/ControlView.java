package org.pulsearray.editor.parts;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A view that is one control. */
abstract class ControlView<T extends Control> extends ViewPart {
    private @Nullable T control;

    abstract T create(Composite parent);

    final T control() {
        return Optional.ofNullable(control).orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        control = create(parent);
    }

    @Override
    public final void setFocus() {
        control().setFocus();
    }
}
