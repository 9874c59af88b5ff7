package org.pulsearray.study;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsearray.model.Study;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.validation.Limits;

/** The journals of a study's shards, checked to belong together and to hold every row. It needs no solver. */
public final class Merge {
    private static final int MOST_NAMED = 12;

    private final List<Path> files;
    private final StudyJournal.Header header;
    private final StudyPlan plan;

    private Merge(List<Path> files, StudyJournal.Header header) throws InputException, IOException {
        this.files = files;
        this.header = header;
        var text = new ByteArrayInputStream(header.project().getBytes(StandardCharsets.UTF_8));
        List<Study> studies = ProjectFile.read(text, files.getFirst().toString())
                .project()
                .getDesigns()
                .getFirst()
                .getStudies();
        if (studies.size() != 1) {
            throw new InputException(files.getFirst() + ": This holds no study. Run its shard again.");
        }
        plan = StudyPlan.of(studies.getFirst());
    }

    /** There must be a file. They are opened one at a time, for there may be thousands. */
    public static Merge of(List<Path> files) throws InputException, IOException {
        Merge merge;
        try (StudyJournal first = StudyJournal.read(files.getFirst())) {
            merge = new Merge(files, first.header());
        }
        var found = new BitSet();
        for (Path file : files) {
            try (StudyJournal shard = StudyJournal.read(file)) {
                if (!shard.header().sameStudy(merge.header)) {
                    throw new InputException(file + " and " + files.getFirst() + " come from different projects,"
                            + " options or versions. Remove the old shards, or run them again.");
                }
                shard.rows().forEach(row -> found.set(row.number()));
            }
        }
        merge.requireAll(found);
        return merge;
    }

    private void requireAll(BitSet found) throws InputException {
        int count = header.shard().count();
        int[] missing = IntStream.rangeClosed(1, plan.size())
                .filter(number -> !found.get(number))
                .toArray();
        if (missing.length > 0) {
            int[] shards = IntStream.of(missing)
                    .map(number -> (number - 1) % count + 1)
                    .distinct()
                    .sorted()
                    .toArray();
            throw new InputException(Limits.grouped(missing.length) + " of the " + Limits.grouped(plan.size())
                    + " rows are missing. Run or finish --shard "
                    + IntStream.of(shards)
                            .limit(MOST_NAMED)
                            .mapToObj(number -> new Shard(number, count).toString())
                            .collect(Collectors.joining(", "))
                    + (shards.length > MOST_NAMED ? " and " + (shards.length - MOST_NAMED) + " more" : "")
                    + ", and merge again.");
        }
    }

    public StudyPlan plan() {
        return plan;
    }

    /** Fills the journal that an unsharded run would have written, for the caller to close. */
    public StudyJournal into(Path file) throws InputException, IOException {
        StudyJournal whole = StudyJournal.open(file, header.with(Shard.WHOLE));
        try {
            for (Path path : files) {
                try (StudyJournal shard = StudyJournal.read(path)) {
                    var rows = new ArrayList<>(shard.rows());
                    shard.row(0).ifPresent(rows::add);
                    for (StudyRow row : rows) {
                        if (whole.row(row.number()).filter(StudyRow::isValid).isEmpty()) {
                            whole.add(row, shard.curve(row.number()));
                        }
                    }
                }
            }
            return whole;
        } catch (InputException | IOException | RuntimeException failure) {
            whole.close();
            throw failure;
        }
    }
}
