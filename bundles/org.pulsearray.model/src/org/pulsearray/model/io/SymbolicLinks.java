package org.pulsearray.model.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Follows symbolic links, also to a file that does not exist yet, which {@link Path#toRealPath} cannot. */
final class SymbolicLinks {
    /** As in Linux. */
    private static final int MOST_LINKS = 40;

    private SymbolicLinks() {}

    /** The absolute path, then each that it leads to. The last is no link. */
    static List<Path> chain(Path file) throws IOException {
        var chain = new ArrayList<>(List.of(file.toAbsolutePath()));
        while (Files.isSymbolicLink(chain.getLast())) {
            if (chain.size() > MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            chain.add(chain.getLast().resolveSibling(Files.readSymbolicLink(chain.getLast())));
        }
        return chain;
    }
}
