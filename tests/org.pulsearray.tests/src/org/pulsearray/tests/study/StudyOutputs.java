package org.pulsearray.tests.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads what the study commands write. */
final class StudyOutputs {
    private StudyOutputs() {}

    static List<String> texts(Path table, String column) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int index = List.of(lines.getFirst().split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)[index])
                .toList();
    }

    static double[] numbers(Path table, String column) throws IOException {
        return texts(table, column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    static JsonObject json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    /** The text of every result in a folder, by name. Journals hold their rows in the order of finishing. */
    static Map<String, String> files(Path folder) throws IOException {
        var files = new TreeMap<String, String>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString();
                if (!name.endsWith(".rows") && !name.contains("-shard-")) {
                    files.put(name, Files.readString(file));
                }
            }
        }
        return files;
    }
}
