package org.pulsearray.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
     * @param producer the code that made them
     * @param project the text of a project with the one design and its one study
     * @param key what in that project has a bearing on them
     */
    public record Header(String producer, String project, Shard shard, String key) {
        boolean sameStudy(Header other) {
            return producer.equals(other.producer) && key.equals(other.key);
        }

        boolean sameRows(Header other) {
            return sameStudy(other) && shard.equals(other.shard);
        }

        Header with(Shard other) {
            return new Header(producer, project, other, key);
        }
    }

    /** The number of a record that is no row, but a later text of the project, with other names or notes. */
    private static final int REWORDED = -1;

    private record Entry(StudyRow row, long curveStart, int curveLength) {}

    private final Path path;
    private final RecordFile file;
    private final Map<Integer, Entry> entries = new TreeMap<>();
    private Optional<Header> header = Optional.empty();
    private Optional<Path> setAside = Optional.empty();
    private Consumer<StudyRow> listener = _ -> {};

    private StudyJournal(Path path, RecordFile file) {
        this.path = path;
        this.file = file;
    }

    /**
     * Goes on with the rows of this plan and shard, be they in the file or set aside earlier. Whatever else the file
     * holds is set aside.
     */
    public static StudyJournal open(Path path, StudyPlan plan, Shard shard) throws IOException, InputException {
        return open(path, plan.header(shard));
    }

    static StudyJournal open(Path path, Header wanted) throws IOException, InputException {
        try {
            StudyJournal journal = forWriting(path);
            if (!journal.holds(wanted)) {
                boolean empty = journal.header.isPresent() ? journal.entries.isEmpty() : Files.size(path) == 0;
                journal.close();
                Optional<Path> aside = empty ? Optional.empty() : Optional.of(OldJournals.setAside(path));
                OldJournals.bringBack(path, old -> holds(old, wanted));
                journal = forWriting(path);
                journal.setAside = aside;
            }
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

    private static StudyJournal forWriting(Path path) throws IOException, InputException {
        var journal = new StudyJournal(path, RecordFile.forWriting(path));
        try {
            journal.load();
            return journal;
        } catch (IOException | RuntimeException failure) {
            journal.close();
            throw failure;
        }
    }

    private boolean holds(Header wanted) {
        return header.filter(wanted::sameRows).isPresent();
    }

    private static boolean holds(Path path, Header wanted) {
        try (StudyJournal journal = read(path)) {
            return journal.holds(wanted);
        } catch (InputException | IOException unreadable) {
            return false;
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
        if (!holds(wanted)) {
            entries.clear();
            file.clear();
            String shard = wanted.shard().toString();
            file.append(encode(List.of(wanted.producer(), wanted.project(), shard, wanted.key()), 0)
                    .array());
        } else if (!header().equals(wanted)) {
            file.append(encode(List.of(wanted.project(), ""), Integer.BYTES)
                    .putInt(REWORDED)
                    .array());
        }
        header = Optional.of(wanted);
    }

    private Optional<Header> load() throws IOException {
        file.scan((bytes, start) -> {
            if (header.isEmpty()) {
                String producer = text(bytes);
                String project = text(bytes);
                Shard shard = Shard.parse(text(bytes));
                // Release 1 wrote no key.
                header =
                        Optional.of(new Header(producer, project, shard, bytes.hasRemaining() ? text(bytes) : project));
            } else {
                String error = text(bytes);
                String warning = text(bytes);
                int number = bytes.getInt();
                if (number == REWORDED) {
                    header = header.map(old -> new Header(old.producer(), error, old.shard(), old.key()));
                    return;
                }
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

    /** A sentence for the user, if the file held the rows of something else. */
    public Optional<String> setAsideNotice() {
        return setAside.map(old -> "The earlier rows came from another design, study or version, and are set aside as "
                + old + ". " + (entries.isEmpty() ? "Starting afresh." : "Taking up this study's own."));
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
