package org.pulsearray.exchange.response;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.Vector3;

/**
 * The file, or the series of files, that holds the pattern of one port.
 *
 * @param name what the project calls it
 */
record PatternSource(String name, PatternFormat format, List<SourceFile> files) {
    /**
     * In the order given. CST's ASCII files are gathered by port, and a folder stands for the series or the openEMS run
     * in it.
     */
    static List<PatternSource> of(List<Path> paths) throws InputException {
        var sources = new ArrayList<PatternSource>();
        var series = new HashMap<List<String>, PatternSource>();
        for (Path path : paths) {
            for (SourceFile file : Files.isDirectory(path) ? filesOf(path) : List.of(SourceFile.of(path))) {
                PatternFormat format = PatternFormat.of(file);
                if (format != PatternFormat.CST_ASCII) {
                    sources.add(new PatternSource(file.name(), format, List.of(file)));
                    continue;
                }
                var key = List.of(Objects.toString(file.path().getParent()), CstAsciiReader.portOf(file));
                PatternSource port = series.get(key);
                if (port == null) {
                    port = new PatternSource(file.name(), format, new ArrayList<>());
                    series.put(key, port);
                    sources.add(port);
                }
                port.files().add(file);
            }
        }
        return sources;
    }

    SourceFile first() {
        return files.getFirst();
    }

    RawPattern read(ImportContext context) throws InputException {
        var pattern = new RawPattern(first().path().toString(), context);
        for (SourceFile file : files) {
            try {
                format.reader.read(file, pattern, context);
            } catch (UnitException fault) {
                throw new InputException(file.path() + ": " + fault.getMessage(), fault);
            }
        }
        return pattern;
    }

    /** @param shift see {@link RawPattern#table} */
    PatternTable table(RawPattern pattern, Vector3 shift) throws InputException {
        try {
            return pattern.table(files.size() == 1 ? name : name + " and " + (files.size() - 1) + " more", shift);
        } catch (UnitException fault) {
            throw new InputException(first().path() + ": " + fault.getMessage(), fault);
        }
    }

    /** Port 2 comes before port 10. */
    private static List<SourceFile> filesOf(Path folder) throws InputException {
        var series = new ArrayList<SourceFile>();
        var runs = new ArrayList<SourceFile>();
        for (Path path : SourceFile.filesIn(folder)) {
            String name = Objects.toString(path.getFileName());
            if (name.matches("(?i).*\\.txt(\\.gz)?|.*nf2ff.*\\.h5(\\.gz)?") && !name.matches(".*_[EH](_\\d)?\\.h5.*")) {
                SourceFile file = SourceFile.of(path);
                PatternFormat format = PatternFormat.of(file);
                if (format == PatternFormat.CST_ASCII || format == PatternFormat.OPENEMS) {
                    (format == PatternFormat.OPENEMS ? runs : series).add(file);
                }
            }
        }
        if (series.isEmpty() ? runs.size() != 1 : !runs.isEmpty()) {
            throw new InputException(folder + ": the folder holds neither one series of CST's ASCII files nor one"
                    + " nf2ff .h5 file of openEMS. Name the pattern's file.");
        }
        series.sort(Comparator.comparing(
                        (SourceFile file) -> CstAsciiReader.portOf(file).length())
                .thenComparing(CstAsciiReader::portOf));
        return series.isEmpty() ? runs : series;
    }
}
