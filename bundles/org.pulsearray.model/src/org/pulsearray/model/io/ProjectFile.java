package org.pulsearray.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.pulsearray.model.Project;
import org.pulsearray.model.Table;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.model.validation.Structure;

/** Loads and saves {@code .parray} files. */
public final class ProjectFile {
    /** The newest format version. Any new class or feature in a released metamodel raises it; see {@link Formats}. */
    public static final int FORMAT = 2;

    public static final String EXTENSION = ".parray";

    private ProjectFile() {}

    /** Reads a project that has all its required parts. Its values may still be invalid, for an editor to mend. */
    public static LoadedProject load(Path file) throws InputException {
        return load(file, Optional.empty());
    }

    /** Reads what {@link #saveApart} wrote. */
    public static LoadedProject loadApart(Path file) throws InputException {
        return load(file, Optional.of(file));
    }

    private static LoadedProject load(Path file, Optional<Path> tablesBeside) throws InputException {
        try (InputStream in = StandardStreams.read(file)) {
            return read(in, StandardStreams.inputName(file), tablesBeside);
        } catch (IOException cause) {
            throw FileErrors.unreadable(file, cause);
        }
    }

    /** As {@link #load}; {@code source} is what messages call the stream. */
    public static LoadedProject read(InputStream in, String source) throws InputException, IOException {
        return read(in, source, Optional.empty());
    }

    private static LoadedProject read(InputStream in, String source, Optional<Path> tablesBeside)
            throws InputException, IOException {
        var text = new XmlText(in);
        try {
            LoadedProject loaded = new ProjectReader(text, source, tablesBeside).read();
            Structure.addDefaults(loaded.project());
            List<Finding> missing = Structure.missingParts(loaded.project());
            if (!missing.isEmpty()) {
                throw new InputException(loaded.describe(missing.getFirst()));
            }
            return loaded;
        } catch (XMLStreamException cause) {
            throw malformed(cause, text, source);
        }
    }

    /** Saves atomically; see {@link AtomicFile#write}. */
    public static void save(Project project, Path file) throws IOException {
        try {
            // A file that could not be opened again must not replace one that can.
            Limits.requireTableRoom(new SavedTables(project).samples());
        } catch (UnitException tooLarge) {
            throw new IOException(file + ": cannot be written: " + tooLarge.getMessage(), tooLarge);
        }
        AtomicFile.writeText(file, out -> ProjectWriter.write(project, out, true));
    }

    /**
     * For a copy that is written again and again, in a folder of its own: saves the {@link #outline}, and beside it
     * each table that is not there yet, under its digest.
     */
    public static void saveApart(Project project, Path file) throws IOException {
        for (Table table : new SavedTables(project).tables()) {
            Path own = file.resolveSibling(table.getData().digest());
            if (!Files.exists(own)) {
                AtomicFile.write(own, table.getData()::write);
            }
        }
        AtomicFile.writeText(file, out -> ProjectWriter.write(project, out, false));
    }

    /** The text that {@link #save} writes. */
    public static String toText(Project project) {
        return toText(project, true);
    }

    /** As {@link #toText}, with a digest for each table's data. It is short, and tells projects apart. */
    public static String outline(Project project) {
        return toText(project, false);
    }

    private static String toText(Project project, boolean withData) {
        var text = new StringWriter();
        try {
            ProjectWriter.write(project, text, withData);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static InputException malformed(XMLStreamException cause, XmlText text, String source) throws IOException {
        int line = cause.getLocation() == null
                ? 1
                : Math.max(1, cause.getLocation().getLineNumber());
        line += text.skippedLines();
        String message;
        if (cause.getNestedException() instanceof CharacterCodingException) {
            line = text.line();
            message = "This is not " + text.charset() + " text. If it is a project, save it again as UTF-8.";
        } else if (cause.getNestedException() instanceof IOException fault) {
            throw fault;
        } else if (text.isBlank()) {
            message = "The file is empty. Restore it from a copy, or make a project with \"pulsearray new\".";
        } else if (text.isExhausted() && line >= text.line()) {
            message = "The file ends before </" + Tags.ROOT + ">, so it was cut short or is no project."
                    + " Restore it from a copy, or close its tags.";
        } else {
            String reason = String.valueOf(cause.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
            message = "This is not well-formed XML: " + reason.strip().replaceFirst("\\.?$", ".")
                    + " Mend it in a text editor, or choose a .parray file.";
        }
        return new InputException(source + ", line " + line + ": " + message, cause);
    }
}
