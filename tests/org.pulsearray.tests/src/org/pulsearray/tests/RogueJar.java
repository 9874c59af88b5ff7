package org.pulsearray.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs {@link Rogue} as a plugin. The texts can be spoilt before it is written. */
public final class RogueJar {
    private final String id;
    private String manifest;
    private String extension = """
            <plugin><extension point="org.pulsearray.solver.api.solvers">
              <solver class="org.pulsearray.tests.Rogue"/>
            </extension></plugin>
            """;

    public RogueJar(String name, String id) {
        this.id = id;
        this.manifest = """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: %s;singleton:=true
                Bundle-Version: 1.0.0
                Import-Package: org.pulsearray.solver.api
                """.formatted(name);
    }

    public RogueJar replacing(String text, String with) {
        manifest = manifest.replace(text, with);
        extension = extension.replace(text, with);
        return this;
    }

    public Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        String code = Rogue.class.getName().replace('.', '/') + ".class";
        try (var jar = new ZipOutputStream(Files.newOutputStream(file));
                InputStream bytes = Rogue.class.getResourceAsStream("/" + code)) {
            add(jar, "META-INF/MANIFEST.MF", manifest);
            add(jar, "plugin.xml", extension);
            add(jar, "id.txt", id);
            jar.putNextEntry(new ZipEntry(code));
            bytes.transferTo(jar);
        }
        return file;
    }

    private static void add(ZipOutputStream jar, String name, String text) throws IOException {
        jar.putNextEntry(new ZipEntry(name));
        jar.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
