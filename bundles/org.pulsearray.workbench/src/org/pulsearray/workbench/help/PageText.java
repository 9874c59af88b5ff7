package org.pulsearray.workbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.model.io.FileErrors;

/** Shows one Markdown page, with no need of a browser. */
final class PageText {
    private static final int RESIZE_PAUSE_MILLIS = 80;

    private final StyledText text;
    private final Styles styles;
    private final Runnable reset = this::reset;
    private List<Block> blocks = List.of();
    private Map<String, Integer> anchors = Map.of();
    private Path folder = Path.of("");

    /** @param follow is given the target of a link that was clicked */
    PageText(Composite parent, Consumer<String> follow) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        styles = new Styles(text);
        text.setMargins(24, 16, 24, 16);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.addPaintObjectListener(PageText::paint);
        text.addListener(SWT.Resize, _ -> text.getDisplay().timerExec(RESIZE_PAUSE_MILLIS, reset));
        text.addListener(SWT.Settings, _ -> reset());
        text.addListener(SWT.MouseUp, click -> {
            int offset = text.getOffsetAtPoint(new Point(click.x, click.y));
            if (offset >= 0
                    && offset < text.getCharCount()
                    && text.getSelectionCount() == 0
                    && text.getStyleRangeAtOffset(offset) instanceof StyleRange range
                    && range.data instanceof String target) {
                follow.accept(target);
            }
        });
    }

    /** The text of a page, or of why it cannot be read. */
    static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException cause) {
            return FileErrors.unreadable(page, cause).getMessage();
        }
    }

    StyledText control() {
        return text;
    }

    /** @param anchor the heading to start at; the top, if there is no such heading */
    void show(Path page, String anchor) {
        blocks = Markdown.parse(read(page));
        folder = page.getParent();
        anchors = Typesetter.set(blocks, text, styles, folder);
        // setTopIndex would hide the top of the line under the margin.
        int below = text.getLinePixel(anchors.getOrDefault(anchor, 0)) - text.getTopMargin();
        text.setTopPixel(text.getTopPixel() + below);
    }

    /** Selects the next place where some words stand, and returns whether there is one. */
    boolean findNext(String words) {
        var match = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text.getText());
        boolean found = match.find(text.getSelection().y);
        if (found) {
            text.setSelection(match.start(), match.end());
        }
        return found;
    }

    private void reset() {
        if (!text.isDisposed()) {
            int top = text.getTopPixel();
            anchors = Typesetter.set(blocks, text, styles, folder);
            text.setTopPixel(top);
        }
    }

    private static void paint(PaintObjectEvent event) {
        if (event.style.data instanceof Image image) {
            var room = event.style.metrics;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, event.x, event.y + event.ascent - room.ascent, room.width, room.ascent);
        }
    }
}
