package org.pulsearray.solving.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** What a jar's manifest says, read without running any of its code. */
record PluginJar(Path file, String name, String version) {
    private static final String GUIDE = " See docs/plugins.md.";

    static PluginJar read(Path file) throws PluginFault {
        try (var jar = new JarFile(file.toFile(), false)) {
            Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String declaration = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
            String name = declaration.split(";", 2)[0].strip();
            // OSGi's own grammar, which also makes the name safe as a file's.
            if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
                throw new PluginFault(
                        "It is not an OSGi bundle: its manifest needs a Bundle-SymbolicName such as com.example.wire."
                                + GUIDE);
            }
            if (!declaration.replaceAll("[\\s\"]", "").contains(";singleton:=true")) {
                throw new PluginFault("Its Bundle-SymbolicName must end in \";singleton:=true\"." + GUIDE);
            }
            if (jar.getEntry("plugin.xml") == null) {
                throw new PluginFault("It has no plugin.xml to declare a solver in." + GUIDE);
            }
            return new PluginJar(
                    file,
                    name,
                    Objects.toString(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0")
                            .strip());
        } catch (IOException cause) {
            throw new PluginFault("It cannot be read as a jar (" + cause.getMessage() + "). Get a fresh copy.");
        }
    }
}
