package org.pulsearray.exchange.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.pulsearray.exchange.table.CsvWriter;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.study.StudyJournal;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.study.StudyRow;

/** Keeps a study's table up with its journal, in the order in which the rows finish. */
public final class GrowingTable implements Closeable {
    private final Path file;
    private final RowTable table;
    private final Writer out;

    public GrowingTable(Path file, StudyPlan plan, StudyJournal journal) throws IOException {
        this.file = file;
        table = new RowTable(plan);
        table.write(file, journal.rows().stream().filter(StudyRow::isValid).toList());
        out = Files.newBufferedWriter(file, StandardOpenOption.APPEND);
        journal.onRow(this::add);
    }

    private void add(StudyRow row) {
        try {
            table.line(row, new CsvWriter(out));
            out.flush();
        } catch (IOException cause) {
            throw new UncheckedIOException(FileErrors.unwritable(file, cause));
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
