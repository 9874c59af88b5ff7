package org.pulsearray.exchange.response;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.PhaseReference;
import org.pulsearray.model.io.InputException;

/** The formats of far fields, each with what tells it from its first bytes, and its reader. */
enum PatternFormat {
    OPENEMS("openEMS run", "\\A.HDF\r\n", null, OpenEmsReader::read),
    CST_SOURCE(
            "CST far-field source",
            "(?im)^\\h*(Farfield|Multipoles)\\h*(//.*)?$",
            PhaseReference.ORIGIN,
            FfsReader::read),
    CST_ASCII(
            "CST ASCII export",
            "(?im)^\\h*[a-z.]+\\h*\\[deg\\.\\]\\h*[a-z.]+\\h*\\[deg\\.\\]\\h*Abs\\(",
            PhaseReference.ORIGIN,
            CstAsciiReader::read),
    FEKO("FEKO export", "(?im)^\\h*##\\h*File Type\\h*:", PhaseReference.ORIGIN, FfeReader::read),
    NEC(
            "NEC output",
            "(?i)NUMERICAL ELECTROMAGNETICS CODE|STRUCTURE SPECIFICATION",
            PhaseReference.ORIGIN,
            NecOutputReader::read),
    HFSS(
            "HFSS far-field data",
            "(?i)\\A\\s*+(?:(?:[-+.\\de]++[\\h,;]++){2}\\d++(?:\\.0*+)?[\\h,;]*+\\R\\s*+){2}",
            PhaseReference.ELEMENT,
            FfdReader::read),
    /** Whatever is none of the others. */
    TABLE("table", "", null, PatternTableReader::read);

    /** Adds a file's samples to a pattern. */
    @FunctionalInterface
    interface PatternReader {
        void read(SourceFile file, RawPattern into, ImportContext context) throws InputException;
    }

    final String label;
    /** What the patterns of an array's ports refer to; null if the format has no custom. */
    final @Nullable PhaseReference reference;

    final PatternReader reader;
    private final Pattern signature;

    PatternFormat(String label, String signature, @Nullable PhaseReference reference, PatternReader reader) {
        this.label = label;
        this.signature = Pattern.compile(signature);
        this.reference = reference;
        this.reader = reader;
    }

    static PatternFormat of(SourceFile file) {
        return Stream.of(values())
                .filter(format -> file.headHas(format.signature))
                .findFirst()
                .orElse(TABLE);
    }
}
