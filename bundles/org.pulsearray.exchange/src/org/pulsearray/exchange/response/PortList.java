package org.pulsearray.exchange.response;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.solver.api.Vector3;

/** Reads the list that HFSS writes beside the patterns of an array's ports: as text, as XML or as PyAEDT's JSON. */
final class PortList {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\A\\s*(?:[<{]|Source\\h*Name\\b)");
    private static final int MOST_MEBIBYTES = 32;

    /**
     * @param position in metres
     * @param powers the incident watts by hertz; none if the list has none
     */
    record Item(Path file, Vector3 position, Map<Double, Double> powers) {}

    private final SourceFile list;
    private final List<Item> items = new ArrayList<>();

    private PortList(SourceFile list) {
        this.list = list;
    }

    static boolean recognises(SourceFile file) {
        return file.headHas(SIGNATURE);
    }

    static List<Item> read(SourceFile file) throws InputException {
        var reader = new PortList(file);
        String text = new String(file.bytes(MOST_MEBIBYTES), file.encoding())
                .replace("\ufeff", "")
                .strip();
        try {
            switch (text.charAt(0)) {
                case '<' -> reader.xml(text);
                case '{' -> reader.json(text);
                default -> reader.text(text);
            }
        } catch (UnitException fault) {
            throw file.error(fault.getMessage() + "");
        } catch (XMLStreamException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | InvalidPathException damage) {
            throw file.error("it is damaged, or is no list of HFSS's ports. Export the element patterns again.");
        }
        if (reader.items.isEmpty()) {
            throw file.error("it lists no pattern files. Give the .txt, .xml or pyaedt_antenna_metadata.json that"
                    + " HFSS writes beside the ports' .ffd files.");
        }
        return reader.items;
    }

    /** @throws UnitException unless these are three coordinates, which are in metres if they have no unit */
    static Vector3 vector(List<String> words) {
        if (words.size() != 3) {
            throw new UnitException(
                    UnitException.quote(String.join(" ", words)) + " is not three coordinates. Export the file again.");
        }
        double[] metres = words.stream()
                .mapToDouble(word -> Quantity.LENGTH.parse(word.replace("meter", "m"), "m"))
                .toArray();
        return new Vector3(metres[0], metres[1], metres[2]);
    }

    /** A source's name may have spaces, so the words are counted from the end. */
    private void text(String text) throws InputException {
        for (String line : text.lines().skip(1).filter(row -> !row.isBlank()).toList()) {
            List<String> words = List.of(line.strip().split("\\s+"));
            if (words.size() < 5) {
                throw list.error(UnitException.quote(line) + " is not a source, a file and three coordinates."
                        + " Export the element patterns again.");
            }
            add(words.get(words.size() - 4), words.subList(words.size() - 3, words.size()), Map.of());
        }
    }

    private void xml(String text) throws XMLStreamException, InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        String name = "";
        String location = "";
        String frequency = "";
        var powers = new HashMap<Double, Double>();
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "Source" -> {
                        name = "";
                        location = "";
                        powers = new HashMap<>();
                    }
                    case "Filename" -> name = xml.getElementText().strip();
                    case "ReferenceLocation" -> location = xml.getElementText().strip();
                    case "Power" -> frequency = Objects.toString(xml.getAttributeValue(null, "Freq"), "");
                    case "IncidentPower" -> putPower(powers, frequency, xml.getElementText());
                    default -> {}
                }
            } else if (xml.isEndElement() && xml.getLocalName().equals("Source") && !name.isEmpty()) {
                add(name, List.of(location.split(",")), powers);
            }
        }
    }

    private void json(String text) throws InputException {
        if (!(JsonParser.parseString(text).getAsJsonObject().get("element_pattern") instanceof JsonObject ports)) {
            return;
        }
        for (JsonElement entry : ports.asMap().values()) {
            JsonObject port = entry.getAsJsonObject();
            var powers = new HashMap<Double, Double>();
            if (port.get("incident_power") instanceof JsonObject stated) {
                stated.asMap().forEach((frequency, watts) -> {
                    if (!watts.isJsonNull()) {
                        putPower(powers, frequency, watts.getAsString());
                    }
                });
            }
            if (!port.has("file_name") || !(port.get("location") instanceof JsonArray location)) {
                throw list.error("a port has no file_name or no location. Export the element patterns again.");
            }
            add(
                    port.get("file_name").getAsString(),
                    location.asList().stream().map(JsonElement::getAsString).toList(),
                    powers);
        }
    }

    private static void putPower(Map<Double, Double> powers, String frequency, String watts) {
        powers.put(Quantity.FREQUENCY.parse(frequency, "Hz"), Quantity.NUMBER.parse(watts));
    }

    /** The pattern is looked for beside the list, for a path in it is that of the machine that wrote it. */
    private void add(String written, List<String> location, Map<Double, Double> powers) throws InputException {
        if (items.size() == Limits.PORTS) {
            throw list.error(PatternImport.TOO_MANY_PORTS);
        }
        String name = written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
        Path file = Stream.of(".ffd", "", ".ffd.gz", ".gz")
                .map(ending -> list.path().resolveSibling(name + ending))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> list.error("the pattern " + UnitException.quote(name) + " of its port "
                        + (items.size() + 1) + " is not beside it. Put all the .ffd files in its folder."));
        items.add(new Item(file, vector(location), powers));
    }
}
