package org.pulsearray.exchange.table;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the sheets of an .xlsx workbook share: their names, their strings and their formats. It holds nothing open. */
final class Workbook {
    /** How a cell shows its number, as far as that changes the meaning. */
    enum Format {
        PLAIN,
        PERCENT,
        DATE
    }

    /** A link from one part to another. */
    private record Relationship(String id, String type, String target) {}

    /** The parts other than sheets are held in memory, and a small archive can unpack to any size. */
    private static final long LARGEST_PART = 1 << 26;

    private static final long LARGEST_SHEET = 1 << 30;
    private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[^0#]*[dy][^0#]*|.*[hm]:[ms].*");

    private final Archive archive;
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        String main = relationships("").stream()
                .filter(link -> link.type().equals("officeDocument"))
                .findFirst()
                .orElseThrow(() -> new IOException("it has no main part"))
                .target();
        List<Relationship> links = relationships(main);
        readSheets(main, links);
        for (Relationship link : links) {
            try {
                if (link.type().equals("sharedStrings")) {
                    readStrings(link.target());
                } else if (link.type().equals("styles")) {
                    readFormats(link.target());
                }
            } catch (NoSuchFileException leftOut) {
                // Some writers link to a part that they have no use for.
            }
        }
    }

    /** The visible sheets of cells, in their order. */
    List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    XmlPart sheet(String name) throws IOException {
        return archive.part(sheets.getOrDefault(name, ""), LARGEST_SHEET);
    }

    String string(int index) {
        return strings.get(index);
    }

    Format format(int style) {
        return style < formats.size() ? formats.get(style) : Format.PLAIN;
    }

    LocalDate date(double serial) {
        return dayZero.plusDays((int) serial);
    }

    private void readSheets(String main, List<Relationship> links) throws IOException {
        var targets = new HashMap<String, String>();
        links.stream()
                .filter(link -> link.type().equals("worksheet"))
                .forEach(link -> targets.put(link.id(), link.target()));
        try (XmlPart xml = archive.part(main, LARGEST_PART)) {
            while (xml.nextWithin("sheets")) {
                if (xml.attribute("date1904").matches("1|true")) {
                    dayZero = LocalDate.of(1904, 1, 1);
                }
                if (xml.name().equals("sheet")
                        && !xml.attribute("state").matches("hidden|veryHidden")
                        && targets.get(xml.attribute("id")) instanceof String target) {
                    sheets.put(xml.attribute("name"), target);
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("it has no sheets");
        }
    }

    private void readStrings(String name) throws IOException {
        try (XmlPart xml = archive.part(name, LARGEST_PART)) {
            while (xml.find("si")) {
                strings.add(xml.richText());
            }
        }
    }

    private void readFormats(String name) throws IOException {
        var codes = new HashMap<String, Format>();
        try (XmlPart xml = archive.part(name, LARGEST_PART)) {
            while (xml.nextWithin("") && !xml.name().equals("cellXfs")) {
                if (xml.name().equals("numFmt")) {
                    codes.put(xml.attribute("numFmtId"), ofCode(xml.attribute("formatCode")));
                }
            }
            while (xml.nextWithin("cellXfs")) {
                if (xml.name().equals("xf")) {
                    String id = xml.attribute("numFmtId");
                    formats.add(codes.getOrDefault(id, builtIn(id)));
                }
            }
        }
    }

    private static Format ofCode(String code) {
        // No spreadsheet writes a code of more than 255 characters.
        String bare = FORMAT_LITERAL
                .matcher(code.substring(0, Math.min(255, code.length())))
                .replaceAll("");
        return bare.contains("%") ? Format.PERCENT : DATE_CODE.matcher(bare).matches() ? Format.DATE : Format.PLAIN;
    }

    /** The numbers of ECMA-376, with its East Asian dates. */
    private static Format builtIn(String id) {
        if (id.matches("9|10")) {
            return Format.PERCENT;
        }
        return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? Format.DATE : Format.PLAIN;
    }

    /** @param source a part, or "" for the archive itself */
    private List<Relationship> relationships(String source) throws IOException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        var links = new ArrayList<Relationship>();
        try (XmlPart xml =
                archive.part(folder + "_rels/" + source.substring(folder.length()) + ".rels", LARGEST_PART)) {
            while (xml.find("Relationship")) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                links.add(new Relationship(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        target.startsWith("/")
                                ? target.substring(1)
                                : (folder + target).replaceAll("(?<![^/])(?:[^/]++/\\.)?\\./", "")));
            }
        }
        return links;
    }
}
