package org.pulsearray.model.io;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Part;
import org.pulsearray.model.Project;
import org.pulsearray.model.Table;
import org.pulsearray.model.tables.PackedNumbers;
import org.pulsearray.model.units.Literals;
import org.pulsearray.model.units.Samples;

/** Writes a part a line, in the metamodel's order. StAX is not used, for it leaves line breaks in values unescaped. */
final class ProjectWriter {
    private static final int SAMPLES_PER_LINE = 8;

    private final Writer out;

    private final SavedTables tables;
    private final boolean withData;

    private ProjectWriter(Writer out, SavedTables tables, boolean withData) {
        this.out = out;
        this.tables = tables;
        this.withData = withData;
    }

    static void write(Project project, Writer out, boolean withData) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        new ProjectWriter(out, new SavedTables(project), withData).part(project, "");
    }

    private void part(Part part, String indent) throws IOException {
        for (String comment : part.getComments()) {
            out.write(indent + "<!--" + comment + "-->\n");
        }
        String tag = Tags.of(part.eClass());
        out.write(indent + "<" + tag);
        attributes(part);
        List<EAttribute> records = part.eClass().getEAllAttributes().stream()
                .filter(attribute -> Tags.isLong(attribute) && part.eIsSet(attribute))
                .toList();
        if (records.isEmpty() && part.eContents().isEmpty()) {
            out.write("/>\n");
            return;
        }
        out.write(">\n");
        for (EAttribute record : records) {
            out.write(indent + "  <" + record.getName() + ">");
            longValue(part.eGet(record), "\n    " + indent);
            out.write("\n" + indent + "  </" + record.getName() + ">\n");
        }
        for (EObject child : children(part)) {
            part((Part) child, indent + "  ");
        }
        out.write(indent + "</" + tag + ">\n");
    }

    private void attributes(Part part) throws IOException {
        if (part instanceof Project project) {
            attribute(Tags.FORMAT, Integer.toString(Formats.neededBy(project)));
        }
        for (EAttribute attribute : part.eClass().getEAllAttributes()) {
            if (attribute == ModelPackage.Literals.TABLE__ID) {
                attribute(attribute.getName(), tables.idOf(part));
            } else if (Tags.isInline(attribute) && isWritten(part, attribute)) {
                attribute(attribute.getName(), Literals.format(attribute, part.eGet(attribute)));
            }
        }
        for (EReference link : part.eClass().getEAllReferences()) {
            if (!link.isContainment() && part.eGet(link) instanceof EObject target) {
                attribute(link.getName(), tables.idOf(target));
            }
        }
    }

    /** The tables come last, out of the reader's way. */
    private List<EObject> children(Part part) {
        if (!(part instanceof Project)) {
            return part.eContents();
        }
        var children = new ArrayList<>(part.eContents());
        children.removeIf(Table.class::isInstance);
        children.addAll(tables.tables());
        return children;
    }

    /**
     * Defaults are spelled out for the reader. The exceptions are a weight of 1, which would be on every line of a
     * list, and an attribute that is newer than its class, which would raise the format.
     */
    private static boolean isWritten(Part part, EAttribute attribute) {
        boolean spelled = attribute.getDefaultValueLiteral() != null
                && attribute != ModelPackage.Literals.ADJUSTMENT__WEIGHT
                && Formats.since(attribute) == 1;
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

    private void longValue(Object value, String newLine) throws IOException {
        if (value instanceof Samples samples) {
            for (int i = 0; i < samples.size(); i++) {
                out.write(i % SAMPLES_PER_LINE == 0 ? newLine : " ");
                out.write(Samples.formatOne(samples.get(i)));
            }
        } else if (withData) {
            ((PackedNumbers) value).write(out, newLine);
        } else {
            out.write(newLine + ((PackedNumbers) value).digest());
        }
    }
}
