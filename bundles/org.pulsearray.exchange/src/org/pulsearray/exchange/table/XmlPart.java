package org.pulsearray.exchange.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML part of a workbook. Names are taken without their namespaces, in which alone the Strict form differs. */
final class XmlPart implements Closeable {
    /** A spreadsheet's cell holds 32,767 characters at most. */
    private static final int LONGEST_TEXT = 1 << 18;

    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(InputStream in) throws IOException {
        this.in = in;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD these would only count escapes such as &amp;, of which a long sheet may have any number.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException cause) {
            in.close();
            throw new IOException(cause);
        }
    }

    /** Moves to the start of the next element; false if the end of one with this name, or of the part, comes first. */
    boolean nextWithin(String parent) throws IOException {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
                return false;
            }
        }
        return false;
    }

    /** Moves to the start of the next element with a name; false at the end of the part. */
    boolean find(String wanted) throws IOException {
        while (nextWithin("")) {
            if (name().equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Of the element that has just started; "" if it has none. */
    String attribute(String wanted) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(wanted)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads the text of an element that has no children. */
    String text() throws IOException {
        var text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** Reads a string that may be split into runs of different fonts, without its phonetic guides. */
    String richText() throws IOException {
        String parent = name();
        var text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(parent)) {
            // The guides come after all runs.
            phonetic |= name().equals("rPh");
            if (!phonetic && name().equals("t")) {
                append(text, text());
            }
        }
        // Excel escapes the carriage return of a line break.
        return text.toString().replace("_x000D_", "");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static void append(StringBuilder text, String more) throws IOException {
        if (text.append(more).length() > LONGEST_TEXT) {
            throw new IOException("a cell is too long");
        }
    }

    private int next() throws IOException {
        try {
            return xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException cause) {
            throw new IOException(cause);
        }
    }
}
