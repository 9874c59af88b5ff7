package org.pulsearray.model.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Part;
import org.pulsearray.model.Project;
import org.pulsearray.model.units.Literals;
import org.pulsearray.model.units.Samples;

/** Writes a part a line, in the metamodel's order. StAX is not used, for it leaves line breaks in values unescaped. */
final class ProjectWriter {
    private static final int SAMPLES_PER_LINE = 8;

    private final Writer out;

    private ProjectWriter(Writer out) {
        this.out = out;
    }

    static void write(Project project, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        new ProjectWriter(out).part(project, "");
    }

    private void part(Part part, String indent) throws IOException {
        for (String comment : part.getComments()) {
            out.write(indent + "<!--" + comment + "-->\n");
        }
        String tag = Tags.of(part.eClass());
        out.write(indent + "<" + tag);
        if (part instanceof Project) {
            attribute(Tags.FORMAT, Integer.toString(ProjectFile.FORMAT));
        }
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (Tags.isInline(attribute) && isWritten(part, attribute)) {
                attribute(attribute.getName(), Literals.format(attribute, part.eGet(attribute)));
            }
        }
        List<EAttribute> records = part.eClass().getEAllAttributes().stream()
                .filter(attribute -> Tags.isSamples(attribute) && part.eIsSet(attribute))
                .toList();
        if (records.isEmpty() && part.eContents().isEmpty()) {
            out.write("/>\n");
            return;
        }
        out.write(">\n");
        for (EAttribute record : records) {
            samples(record.getName(), (Samples) part.eGet(record), indent + "  ");
        }
        for (EObject child : part.eContents()) {
            part((Part) child, indent + "  ");
        }
        out.write(indent + "</" + tag + ">\n");
    }

    /** Defaults are spelled out for the reader, except a weight of 1, which would be on every line of a list. */
    private static boolean isWritten(Part part, EAttribute attribute) {
        boolean spelled =
                attribute.getDefaultValueLiteral() != null && attribute != ModelPackage.Literals.ADJUSTMENT__WEIGHT;
        return (spelled || part.eIsSet(attribute)) && part.eGet(attribute) != null;
    }

    private void attribute(String name, String value) throws IOException {
        var text = new StringBuilder(" ").append(name).append("=\"");
        value.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '"' -> text.append("&quot;");
                case '\t', '\n', '\r' -> text.append("&#").append(character).append(';');
                default -> text.appendCodePoint(isXmlCharacter(character) ? character : '\uFFFD');
            }
        });
        out.append(text).append('"');
    }

    /** XML 1.0 cannot hold the others even escaped, and one of them would make the whole file unreadable. */
    private static boolean isXmlCharacter(int character) {
        return character >= 0x20 && character < 0xD800
                || character >= 0xE000 && character < 0xFFFE
                || character > 0xFFFF;
    }

    private void samples(String tag, Samples samples, String indent) throws IOException {
        out.write(indent + "<" + tag + ">");
        for (int i = 0; i < samples.size(); i++) {
            out.write(i % SAMPLES_PER_LINE == 0 ? "\n  " + indent : " ");
            out.write(Samples.formatOne(samples.get(i)));
        }
        out.write("\n" + indent + "</" + tag + ">\n");
    }
}
