package org.pulsearray.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A piece of a page of the manual. */
sealed interface Block {
    /** A run of text in one style; {@code link} is empty unless it is one. */
    record Span(String text, boolean bold, boolean italic, boolean code, String link) {
        static Span plain(String text) {
            return new Span(text, false, false, false, "");
        }

        Span with(String other) {
            return new Span(other, bold, italic, code, link);
        }
    }

    /** Text in several styles. */
    record Phrase(List<Span> spans) {
        String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }

        /** The characters from one offset up to another. */
        Phrase part(int from, int to) {
            var part = new ArrayList<Span>();
            int offset = 0;
            for (Span span : spans) {
                int start = Math.clamp(from - offset, 0, span.text().length());
                int end = Math.clamp(to - offset, start, span.text().length());
                part.add(span.with(span.text().substring(start, end)));
                offset += span.text().length();
            }
            return new Phrase(part);
        }
    }

    record Heading(int level, Phrase phrase) implements Block {}

    /** @param marker its bullet or number, if it starts an item of a list that is {@code depth} deep */
    record Paragraph(int depth, String marker, Phrase phrase) implements Block {}

    record Code(String text) implements Block {}

    /** The first row is the header. */
    record Table(List<List<Phrase>> rows) implements Block {}

    record Picture(String source, String description) implements Block {}
}
