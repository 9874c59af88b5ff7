package org.pulsearray.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.InputException;

/**
 * The rows of a run, written to a file as they finish. Each row may have a curve, a long list of numbers that stays on
 * the disk. Safe on any thread. Failures to write are thrown as {@link UncheckedIOException}.
 */
public final class StudyJournal implements Closeable {
    /**
     * What the rows belong to.
     *
     * @param producer the versions of the product and the solver
     * @param project the text of a project with the one design and its one study
     */
    public record Header(String producer, String project, Shard shard) {
        boolean sameStudy(Header other) {
            return producer.equals(other.producer) && project.equals(other.project);
        }
    }

    private record Entry(StudyRow row, long curveStart, int curveLength) {}

    private final Path path;
    private final RecordFile file;
    private final Map<Integer, Entry> entries = new TreeMap<>();
    private Optional<Header> header = Optional.empty();
    private boolean discarded;
    private Consumer<StudyRow> listener = _ -> {};

    private StudyJournal(Path path, RecordFile file) {
        this.path = path;
        this.file = file;
    }

    /** Goes on with the rows in the file if they are this plan's and shard's, and otherwise starts it afresh. */
    public static StudyJournal open(Path path, StudyPlan plan, Shard shard) throws IOException, InputException {
        var wanted = new Header(plan.producer(), plan.projectText(), shard);
        return open(path, wanted);
    }

    static StudyJournal open(Path path, Header wanted) throws IOException, InputException {
        try {
            var journal = new StudyJournal(path, RecordFile.forWriting(path));
            try {
                journal.resume(wanted);
                return journal;
            } catch (IOException | RuntimeException failure) {
                journal.close();
                throw failure;
            }
        } catch (IOException cause) {
            throw FileErrors.unwritable(path, cause);
        }
    }

    /** Opens a file for reading alone. Its run may still be writing. */
    static StudyJournal read(Path path) throws InputException {
        try {
            var journal = new StudyJournal(path, RecordFile.forReading(path));
            if (journal.load().isEmpty()) {
                journal.close();
                throw new InputException(path + ": This holds no rows of a study. Run its shard again.");
            }
            return journal;
        } catch (IOException cause) {
            throw FileErrors.unreadable(path, cause);
        }
    }

    private void resume(Header wanted) throws IOException {
        if (load().filter(wanted::equals).isEmpty()) {
            discarded = !entries.isEmpty();
            entries.clear();
            header = Optional.of(wanted);
            file.clear();
            file.append(encode(
                            List.of(
                                    wanted.producer(),
                                    wanted.project(),
                                    wanted.shard().toString()),
                            0)
                    .array());
        }
    }

    private Optional<Header> load() throws IOException {
        file.scan((bytes, start) -> {
            if (header.isEmpty()) {
                header = Optional.of(new Header(text(bytes), text(bytes), Shard.parse(text(bytes))));
            } else {
                String error = text(bytes);
                String warning = text(bytes);
                int number = bytes.getInt();
                double[] values = new double[length(bytes, Double.BYTES)];
                bytes.asDoubleBuffer().get(values);
                int curve = bytes.position() + values.length * Double.BYTES;
                var row = new StudyRow(number, values, error, warning);
                entries.put(number, new Entry(row, start + curve, (bytes.limit() - curve) / Float.BYTES));
            }
        });
        return header;
    }

    Header header() {
        return header.orElseThrow();
    }

    /** Whether the file held the rows of something else, which are gone. */
    public boolean hasDiscarded() {
        return discarded;
    }

    /** Tells of each row from now on, one at a time. */
    public synchronized void onRow(Consumer<StudyRow> next) {
        listener = next;
    }

    /** The rows so far in the order of their numbers, without row 0. */
    public synchronized List<StudyRow> rows() {
        return entries.values().stream()
                .map(Entry::row)
                .filter(row -> row.number() > 0)
                .toList();
    }

    synchronized Optional<StudyRow> row(int number) {
        return Optional.ofNullable(entries.get(number)).map(Entry::row);
    }

    /** Replaces an earlier row of the same number. */
    synchronized void add(StudyRow row, float[] curve) {
        int curveBytes = curve.length * Float.BYTES;
        int numbers = 2 * Integer.BYTES + row.values().length * Double.BYTES + curveBytes;
        ByteBuffer bytes = encode(List.of(row.error(), row.warning()), numbers);
        bytes.putInt(row.number()).putInt(row.values().length);
        for (double value : row.values()) {
            bytes.putDouble(value);
        }
        bytes.asFloatBuffer().put(curve);
        try {
            entries.put(row.number(), new Entry(row, file.append(bytes.array()) + bytes.position(), curve.length));
        } catch (IOException cause) {
            throw new UncheckedIOException(FileErrors.unwritable(path, cause));
        }
        if (row.number() > 0) {
            listener.accept(row);
        }
    }

    float[] curve(int number) {
        return curve(number, 0, Integer.MAX_VALUE);
    }

    /** A stretch of a row's curve; shorter if the curve ends first. */
    synchronized float[] curve(int number, int from, int count) {
        Entry entry = Objects.requireNonNull(entries.get(number));
        float[] values = new float[Math.clamp(entry.curveLength() - from, 0, count)];
        try {
            file.read(entry.curveStart() + (long) from * Float.BYTES, values.length * Float.BYTES)
                    .asFloatBuffer()
                    .get(values);
        } catch (IOException cause) {
            throw new UncheckedIOException(FileErrors.unreadable(path, cause).getMessage(), cause);
        }
        return values;
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }

    /** The texts, with room for so many more bytes. */
    private static ByteBuffer encode(List<String> texts, int room) {
        List<byte[]> encoded = texts.stream()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
        var bytes = ByteBuffer.allocate(room
                + encoded.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
        encoded.forEach(text -> bytes.putInt(text.length).put(text));
        return bytes;
    }

    private static String text(ByteBuffer bytes) {
        byte[] text = new byte[length(bytes, 1)];
        bytes.get(text);
        // Many rows repeat one warning.
        return new String(text, StandardCharsets.UTF_8).intern();
    }

    private static int length(ByteBuffer bytes, int itemSize) {
        int length = bytes.getInt();
        if (length < 0 || length > bytes.remaining() / itemSize) {
            throw new BufferUnderflowException();
        }
        return length;
    }
}
