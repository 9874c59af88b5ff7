package org.pulsearray.tests;

import java.nio.file.Path;

/** The project's own files, for tests. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return Path.of(System.getProperty("pulsearray.root"));
    }

    /** A fixture under {@code tests/data}. */
    public static Path data(String path) {
        return root().resolve("tests/data").resolve(path);
    }

    /** A project under {@code examples}, named without its extension. */
    public static Path example(String name) {
        return root().resolve("examples").resolve(name + ".parray");
    }
}
