package org.pulsearray.viewer.chart;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.pulsearray.widgets.Icons;

/** Entries of menus and tool bars, from lambdas. */
public final class Actions {
    private Actions() {}

    public static IAction of(String text, boolean enabled, Runnable command) {
        var action = new Simple(text, IAction.AS_PUSH_BUTTON, _ -> command.run());
        action.setEnabled(enabled);
        return action;
    }

    /** @param text taken as it is, so that a user's name for something gets no mnemonic or accelerator */
    public static IAction check(String text, boolean checked, Runnable command) {
        String plain = text.replace("&", "&&").replaceAll("\\s+", " ");
        var action = new Simple(plain.contains("@") ? plain + "\t" : plain, IAction.AS_CHECK_BOX, _ -> command.run());
        action.setChecked(checked);
        return action;
    }

    /** @param icon the name of one of the viewer's icons */
    public static IAction tool(String icon, String tip, Runnable command) {
        return tool(icon, tip, _ -> command.run());
    }

    /** A tool that stays pressed. */
    public static IAction toggle(String icon, String tip, Consumer<Boolean> pressed) {
        return pictured(
                icon,
                new Simple(
                        tip, IAction.AS_CHECK_BOX, event -> pressed.accept(((ToolItem) event.widget).getSelection())));
    }

    /** A tool that opens a menu. */
    public static IAction menu(String icon, String tip, Consumer<IMenuManager> content) {
        return tool(icon, tip, event -> dropDown((ToolItem) event.widget, content));
    }

    public static void dropDown(ToolItem item, Consumer<IMenuManager> content) {
        var manager = new MenuManager();
        content.accept(manager);
        Menu menu = manager.createContextMenu(item.getParent());
        // The chosen entry runs after the menu has hidden.
        menu.addListener(SWT.Hide, _ -> menu.getDisplay().asyncExec(manager::dispose));
        Rectangle bounds = item.getBounds();
        menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
        menu.setVisible(true);
    }

    private static IAction tool(String icon, String tip, Consumer<Event> command) {
        return pictured(icon, new Simple(tip, IAction.AS_PUSH_BUTTON, command));
    }

    private static IAction pictured(String icon, IAction action) {
        action.setToolTipText(action.getText());
        action.setImageDescriptor(Icons.descriptor(icon));
        return action;
    }

    @NonNullByDefault({})
    private static final class Simple extends Action {
        private final Consumer<Event> command;

        Simple(String text, int style, Consumer<Event> command) {
            super(text, style);
            this.command = command;
        }

        @Override
        public void runWithEvent(Event event) {
            command.accept(event);
        }
    }
}
