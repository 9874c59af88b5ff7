package org.pulsearray.tests.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.LoadedProject;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.tests.Checkout;

/** Projects as text. */
final class ProjectTexts {
    private ProjectTexts() {}

    static String everyFeature() throws IOException {
        return Files.readString(Checkout.data("formats/format-1.parray"));
    }

    static LoadedProject read(String text) throws InputException, IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static LoadedProject read(byte[] bytes) throws InputException, IOException {
        return ProjectFile.read(new ByteArrayInputStream(bytes), "test.parray");
    }
}
