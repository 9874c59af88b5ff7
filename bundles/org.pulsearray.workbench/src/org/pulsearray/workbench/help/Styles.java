package org.pulsearray.workbench.help;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;
import org.pulsearray.widgets.Theme;
import org.pulsearray.workbench.help.Block.Phrase;
import org.pulsearray.workbench.help.Block.Span;

/** The fonts and colours of the manual's text. */
final class Styles {
    private final StyledText text;
    private final ResourceManager resources;

    Styles(StyledText text) {
        this.text = text;
        this.resources = JFaceResources.managerFor(text);
    }

    /** @param larger points above the usual size; anything larger is bold too */
    List<StyleRange> of(Phrase phrase, int offset, int larger) {
        var ranges = new ArrayList<StyleRange>();
        int start = offset;
        for (Span span : phrase.spans()) {
            if (!span.text().isEmpty()) {
                StyleRange range = of(span, larger);
                range.start = start;
                range.length = span.text().length();
                ranges.add(range);
                start += range.length;
            }
        }
        return ranges;
    }

    Image image(ImageDescriptor picture) {
        return resources.createImageWithDefault(picture);
    }

    /** The width of a phrase on one line. */
    int width(Phrase phrase) {
        TextLayout layout = layout(phrase);
        int width = layout.getBounds().width;
        layout.dispose();
        return width;
    }

    /** The lines of a phrase in a column. */
    List<Phrase> wrapped(Phrase phrase, int width) {
        TextLayout layout = layout(phrase);
        layout.setWidth(width);
        int[] offsets = layout.getLineOffsets();
        layout.dispose();
        var lines = new ArrayList<Phrase>();
        for (int i = 1; i < offsets.length; i++) {
            lines.add(phrase.part(offsets[i - 1], offsets[i]));
        }
        return lines;
    }

    private TextLayout layout(Phrase phrase) {
        var layout = new TextLayout(text.getDisplay());
        layout.setFont(text.getFont());
        layout.setText(phrase.text());
        of(phrase, 0, 0).forEach(range -> layout.setStyle(range, range.start, range.start + range.length - 1));
        return layout;
    }

    private StyleRange of(Span span, int larger) {
        int height = text.getFont().getFontData()[0].getHeight() + larger;
        var range = new StyleRange();
        range.font =
                resources.create(FontDescriptor.createFrom(span.code() ? JFaceResources.getTextFont() : text.getFont())
                        .setHeight(span.code() ? height - 1 : height)
                        .setStyle((span.bold() || larger > 0 ? SWT.BOLD : 0) | (span.italic() ? SWT.ITALIC : 0)));
        if (!span.link().isEmpty()) {
            range.foreground = Theme.colour(Theme.of(text).accent());
            range.underline = true;
            range.underlineStyle = SWT.UNDERLINE_LINK;
            range.data = span.link();
        }
        return range;
    }
}
