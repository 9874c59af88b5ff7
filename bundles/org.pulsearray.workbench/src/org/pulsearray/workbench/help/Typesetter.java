package org.pulsearray.workbench.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Rectangle;
import org.pulsearray.plot.Palette;
import org.pulsearray.widgets.Theme;
import org.pulsearray.workbench.help.Block.Phrase;
import org.pulsearray.workbench.help.Block.Span;

/** Sets blocks as the lines of a styled text of some width. A table's cells are wrapped here, and set at tab stops. */
final class Typesetter {
    private static final int INDENT = 24;

    private static final int COLUMN_GAP = 16;

    private final StyledText text;
    private final Styles styles;
    private final Path folder;
    private final int width;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> ranges = new ArrayList<>();
    /** For each line, what must be said of it once the text is in place. */
    private final List<IntConsumer> lines = new ArrayList<>();

    private final Map<String, Integer> anchors = new HashMap<>();

    private Typesetter(StyledText text, Styles styles, Path folder) {
        this.text = text;
        this.styles = styles;
        this.folder = folder;
        this.width =
                Math.max(200, text.getClientArea().width - text.getLeftMargin() - text.getRightMargin() - COLUMN_GAP);
    }

    /**
     * @param folder where the page's pictures are looked for
     * @return the line of each heading, by the name that links have for it
     */
    static Map<String, Integer> set(List<Block> blocks, StyledText text, Styles styles, Path folder) {
        var setter = new Typesetter(text, styles, folder);
        for (int i = 0; i < blocks.size(); i++) {
            if (i > 0 && !(isItem(blocks.get(i - 1)) && isItem(blocks.get(i)))) {
                setter.endLine();
            }
            setter.block(blocks.get(i));
        }
        text.setText(setter.content.toString());
        text.setStyleRanges(setter.ranges.toArray(StyleRange[]::new));
        for (int line = 0; line < setter.lines.size(); line++) {
            setter.lines.get(line).accept(line);
        }
        return setter.anchors;
    }

    private void block(Block block) {
        switch (block) {
            case Block.Heading(int level, Phrase phrase) -> {
                String anchor = phrase.text().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "");
                anchors.putIfAbsent(anchor.replace(' ', '-'), lines.size());
                append(phrase, Math.max(1, 10 - 3 * level));
                endLine();
            }
            case Block.Paragraph paragraph -> paragraph(paragraph);
            case Block.Code(String code) -> {
                code.lines().forEach(source -> {
                    append(new Phrase(List.of(new Span(source, false, false, true, ""))), 0);
                    endLine(line -> shade(line, 0.06));
                });
            }
            case Block.Table table -> table(table.rows());
            case Block.Picture picture -> picture(picture);
        }
    }

    private void paragraph(Block.Paragraph paragraph) {
        boolean item = !paragraph.marker().isEmpty();
        int left = paragraph.depth() * INDENT;
        content.append(item ? paragraph.marker() + "\t" : "");
        append(paragraph.phrase(), 0);
        endLine(line -> {
            text.setLineIndent(line, 1, item ? left - INDENT : left);
            text.setLineWrapIndent(line, 1, left);
            text.setLineTabStops(line, 1, new int[] {INDENT});
        });
    }

    private void table(List<List<Phrase>> rows) {
        int[] widths = columnWidths(rows);
        int[] stops = new int[widths.length];
        for (int column = 0; column < widths.length; column++) {
            stops[column] = (column == 0 ? 0 : stops[column - 1]) + widths[column] + COLUMN_GAP;
        }

        for (int row = 0; row < rows.size(); row++) {
            List<Phrase> cells = rows.get(row);
            List<List<Phrase>> wrapped = IntStream.range(0, widths.length)
                    .mapToObj(column -> styles.wrapped(cells.get(column), widths[column]))
                    .toList();
            double depth = row == 0 ? 0.13 : row % 2 == 0 ? 0.045 : 0;
            int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
            for (int part = 0; part < height; part++) {
                for (List<Phrase> cell : wrapped) {
                    append(part < cell.size() ? cell.get(part) : new Phrase(List.of()), 0);
                    content.append('\t');
                }
                content.setLength(content.length() - 1);
                endLine(line -> {
                    text.setLineTabStops(line, 1, stops);
                    shade(line, depth);
                });
            }
        }
    }

    /** Narrow columns get all they need, and the wide ones share the rest. */
    private int[] columnWidths(List<List<Phrase>> rows) {
        int[] needs = IntStream.range(0, rows.getFirst().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> styles.width(row.get(column)) + 1)
                        .max()
                        .orElse(1))
                .toArray();
        int room = width - needs.length * COLUMN_GAP;
        int left = needs.length;
        int most = width;
        for (int need : IntStream.of(needs).sorted().toArray()) {
            most = Math.max(INDENT, room / left--);
            room -= Math.min(need, most);
            if (need > most) {
                break;
            }
        }
        int limit = most;
        return IntStream.of(needs).map(need -> Math.min(need, limit)).toArray();
    }

    private void picture(Block.Picture picture) {
        var descriptor = ImageDescriptor.createFromFile(
                null, folder.resolve(picture.source()).toString());
        if (Files.isRegularFile(folder.resolve(picture.source()))) {
            var image = styles.image(descriptor);
            Rectangle size = image.getBounds();
            int shown = Math.min(width, size.width);
            var range = new StyleRange(content.length(), 1, null, null);
            range.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
            range.data = image;
            ranges.add(range);
            content.append('\uFFFC');
            endLine();
        }
        paragraph(new Block.Paragraph(
                0, "", new Phrase(List.of(new Span(picture.description(), false, true, false, "")))));
    }

    private static boolean isItem(Block block) {
        return block instanceof Block.Paragraph paragraph && !paragraph.marker().isEmpty();
    }

    private void endLine() {
        endLine(_ -> {});
    }

    private void append(Phrase phrase, int larger) {
        ranges.addAll(styles.of(phrase, content.length(), larger));
        content.append(phrase.text());
    }

    private void endLine(IntConsumer format) {
        content.append('\n');
        lines.add(format);
    }

    private void shade(int line, double depth) {
        Palette palette = Theme.of(text);
        text.setLineBackground(line, 1, Theme.colour(Palette.mix(palette.background(), palette.text(), depth)));
    }
}
