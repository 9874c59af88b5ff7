package org.pulsearray.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.pulsearray.workbench.help.Block.Phrase;
import org.pulsearray.workbench.help.Block.Span;

/** Flattens Markdown into blocks. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final List<Block> blocks = new ArrayList<>();

    private Markdown() {}

    static List<Block> parse(String source) {
        var markdown = new Markdown();
        markdown.add(PARSER.parse(source), 0, "");
        return markdown.blocks;
    }

    private void add(Node node, int depth, String marker) {
        switch (node) {
            case Heading heading -> blocks.add(new Block.Heading(heading.getLevel(), phrase(heading)));
            case Paragraph paragraph -> paragraph(paragraph, depth, marker);
            case FencedCodeBlock code -> blocks.add(new Block.Code(code.getLiteral()));
            case IndentedCodeBlock code -> blocks.add(new Block.Code(code.getLiteral()));
            case TableBlock table -> table(table);
            case ListBlock list -> {
                int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
                for (Node item : children(list).toList()) {
                    add(item, depth + 1, list instanceof OrderedList ? number++ + "." : "•");
                }
            }
            default -> children(node).forEach(child -> add(child, depth, child.getPrevious() == null ? marker : ""));
        }
    }

    /** Its pictures stand after it, each on a line of its own. */
    private void paragraph(Paragraph paragraph, int depth, String marker) {
        Phrase phrase = phrase(paragraph);
        if (!phrase.text().isBlank()) {
            blocks.add(new Block.Paragraph(depth, marker, phrase));
        }
        images(paragraph)
                .forEach(image -> blocks.add(
                        new Block.Picture(image.getDestination(), phrase(image).text())));
    }

    /** A cell has no room for a picture. It names it, and the picture follows the table with its row and column. */
    private void table(TableBlock table) {
        List<List<Node>> rows = children(table)
                .flatMap(Markdown::children)
                .map(row -> children(row).toList())
                .toList();
        blocks.add(new Block.Table(rows.stream()
                .map(row -> row.stream()
                        .map(cell -> phrase(
                                images(cell).findFirst().map(Node.class::cast).orElse(cell)))
                        .toList())
                .toList()));
        for (List<Node> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                String place = phrase(row.getFirst()).text() + ": "
                        + phrase(rows.getFirst().get(column)).text();
                images(row.get(column))
                        .forEach(image -> blocks.add(new Block.Picture(
                                image.getDestination(), phrase(image).text() + ". " + place)));
            }
        }
    }

    private static Stream<Image> images(Node parent) {
        return children(parent).flatMap(child -> child instanceof Image image ? Stream.of(image) : images(child));
    }

    private static Phrase phrase(Node parent) {
        return new Phrase(spans(parent, Span.plain("")).toList());
    }

    private static Stream<Span> spans(Node parent, Span style) {
        return children(parent).flatMap(node -> switch (node) {
            case Text text -> Stream.of(style.with(text.getLiteral()));
            case Code code -> Stream.of(new Span(code.getLiteral(), style.bold(), false, true, style.link()));
            case SoftLineBreak _, HardLineBreak _ -> Stream.of(style.with(" "));
            case StrongEmphasis _ -> spans(node, new Span("", true, style.italic(), false, style.link()));
            case Emphasis _ -> spans(node, new Span("", style.bold(), true, false, style.link()));
            case Link link -> spans(node, new Span("", style.bold(), style.italic(), false, link.getDestination()));
            case Image _ -> Stream.<Span>empty();
            default -> spans(node, style);
        });
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
