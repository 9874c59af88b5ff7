package org.pulsearray.cli.study;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.Subcommand;
import org.pulsearray.exchange.study.StudyFiles;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.InputException;
import org.pulsearray.plot.study.StudyFigureFiles;
import org.pulsearray.study.Merge;
import org.pulsearray.study.OldJournals;
import org.pulsearray.study.StudyJournal;
import org.pulsearray.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Join the shards of a sweep or tolerance study into the files of an unsharded run.")
public final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that the shards wrote to.")
    List<Path> sources = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results; the first, unless given.")
    @Nullable
    Path folder;

    @Override
    public Integer call() throws InputException, IOException {
        Path target = Objects.requireNonNullElse(folder, sources.getFirst());
        for (List<Path> files : shardsByKind().values()) {
            Merge merge = Merge.of(files.stream().sorted().toList());
            String kind = merge.plan().kind();
            try (StudyJournal journal = merge.into(target.resolve(kind + StudyCommand.JOURNAL))) {
                journal.setAsideNotice().ifPresent(this::warn);
                StudyResult result = merge.plan().result(journal);
                StudyFiles.write(result, target);
                StudyFigureFiles.write(result, target);
                out().println(merge.plan().name() + ": " + result.summary());
                out().println("Results are in " + target.resolve(kind + ".csv") + " and beside it.");
            }
        }
        return 0;
    }

    private Map<String, List<Path>> shardsByKind() throws InputException {
        var shards = new TreeMap<String, List<Path>>();
        for (Path source : sources) {
            if (Files.isRegularFile(source)) {
                throw new InputException(source + ": This is a file. Name the folder that the shards wrote to.");
            }
            try (DirectoryStream<Path> files = Files.newDirectoryStream(source, "*-shard-*" + StudyCommand.JOURNAL)) {
                for (Path file : files) {
                    if (OldJournals.isOld(file)) {
                        continue;
                    }
                    shards.computeIfAbsent(file.getFileName().toString().split("-")[0], _ -> new ArrayList<>())
                            .add(file);
                }
            } catch (IOException cause) {
                throw FileErrors.unreadable(source, cause);
            }
        }
        if (shards.isEmpty()) {
            throw new InputException(sources.getFirst() + ": There are no shards here."
                    + " Run sweep or tolerance with --shard I/N first.");
        }
        return shards;
    }
}
