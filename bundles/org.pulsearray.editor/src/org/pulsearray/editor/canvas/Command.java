package org.pulsearray.editor.canvas;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;

/** An item of the tool bar or the menu, which knows when it can be used and whether it is on. */
final class Command extends Action {
    private final Runnable work;
    private BooleanSupplier available = () -> true;
    private BooleanSupplier on = () -> false;

    private Command(String text, int style, Runnable work) {
        super(text, style);
        this.work = work;
    }

    /** @param text with a tab before the key, if it has one */
    static Command of(String text, Runnable work) {
        return new Command(text, AS_PUSH_BUTTON, work);
    }

    static Command toggle(String text, BooleanSupplier on, Runnable work) {
        var command = new Command(text, AS_CHECK_BOX, work);
        command.on = on;
        return command;
    }

    Command icon(String name) {
        ImageDescriptor icon = ImageDescriptor.createFromFile(Command.class, "icons/" + name + ".svg");
        setImageDescriptor(icon);
        setDisabledImageDescriptor(ImageDescriptor.createFromImageDataProvider(zoom -> faded(icon.getImageData(zoom))));
        return this;
    }

    Command tip(String text) {
        setToolTipText(text);
        return this;
    }

    Command when(BooleanSupplier condition) {
        available = condition;
        return this;
    }

    void update() {
        setEnabled(available.getAsBoolean());
        if (getStyle() == AS_CHECK_BOX) {
            setChecked(on.getAsBoolean());
        }
    }

    @Override
    public void run() {
        work.run();
    }

    /** The grey that SWT makes by itself is brighter than the icon on a dark background. */
    private static ImageData faded(ImageData icon) {
        for (int y = 0; y < icon.height; y++) {
            for (int x = 0; x < icon.width; x++) {
                icon.setAlpha(x, y, icon.getAlpha(x, y) * 2 / 5);
            }
        }
        return icon;
    }
}
