package org.pulsearray.plot.report;

import java.util.List;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.files.Markup;
import org.pulsearray.plot.files.Svg;

/** An HTML page. Every text that it is given is escaped, and it loads nothing from elsewhere. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
            <style>
            body { font: 15px/1.5 Helvetica, Arial, sans-serif; color: #1f2933; background: #fff;
              max-width: 1400px; margin: 2em auto; padding: 0 1.5em; overflow-wrap: anywhere; }
            h1, h2 { font-weight: 500; }
            h2 { border-bottom: 1px solid #e4e8ec; margin-top: 1.8em; }
            p { max-width: 55em; white-space: pre-line; }
            table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums; }
            th, td { border-bottom: 1px solid #e4e8ec; padding: .25em 2em .25em 0; text-align: left;
              vertical-align: top; }
            th { font-weight: normal; color: #66727f; overflow-wrap: normal; }
            figure { display: inline-block; vertical-align: top; width: 680px; max-width: 100%; margin: .8em 0;
              break-inside: avoid; }
            figure > svg { width: 100%; height: auto; }
            figcaption { color: #66727f; font-size: 13px; padding: 0 .7em; }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private int figures;

    Page(String title) {
        element("title", title);
        html.append("</head>\n<body>\n");
        element("h1", title);
    }

    void heading(String text) {
        element("h2", text);
    }

    void paragraph(String text) {
        if (!text.isBlank()) {
            element("p", text);
        }
    }

    /** The first cell of each row names it. */
    void table(List<List<String>> rows) {
        html.append("<table>\n");
        for (List<String> row : rows) {
            html.append("<tr>");
            element("th", row.getFirst());
            row.stream().skip(1).forEach(cell -> element("td", cell));
            html.append("</tr>\n");
        }
        html.append("</table>\n");
    }

    void figure(Figure figure, String caption) {
        html.append("<figure>\n").append(Svg.of(figure, Viewpoint.HOME));
        element("figcaption", "Figure " + ++figures + ". " + caption);
        html.append("</figure>\n");
    }

    String finish() {
        return html + "</body>\n</html>\n";
    }

    private void element(String tag, String text) {
        html.append("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n");
    }
}
