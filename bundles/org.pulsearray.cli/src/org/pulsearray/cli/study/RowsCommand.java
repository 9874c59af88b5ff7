package org.pulsearray.cli.study;

import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.study.Shard;
import picocli.CommandLine.Option;

/** A study whose rows of metrics do not depend on each other, so that it can be run in slices. */
abstract class RowsCommand extends StudyCommand {
    @Option(
            names = "--metrics",
            paramLabel = "KEY,...",
            description = "The metrics to measure, by their names in summary.json; all, unless given.")
    @Nullable
    String metrics;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run slice I of N, counted from 1. \"pulsearray merge\" joins the slices.")
    @Nullable
    String slice;

    @Override
    final boolean isShard() {
        return slice != null;
    }

    @Override
    final Shard shard() throws InputException {
        String text = slice;
        try {
            return text == null ? Shard.WHOLE : Shard.parse(text);
        } catch (UnitException cause) {
            throw new InputException("--shard: " + cause.getMessage(), cause);
        }
    }
}
