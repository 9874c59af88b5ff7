package org.pulsearray.tests.design;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.ProjectFile;

/** Designs from a few tags, with the paper's element, layout and pulse where the tags give none. */
final class Designs {
    private Designs() {}

    static Design of(String tags) throws Exception {
        String text = "<pulsearray format='2'><design>" + tags
                + (tags.matches("(?s).*<(rhombus|dipole|poly).*") ? "" : "<rhombus/>")
                + (tags.contains("Layout") ? "" : "<linearLayout/>")
                + (tags.contains("<excitation") ? "" : "<excitation><monocycle/></excitation>")
                + "</design></pulsearray>";
        var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return ProjectFile.read(in, "test").project().getDesigns().getFirst();
    }
}
