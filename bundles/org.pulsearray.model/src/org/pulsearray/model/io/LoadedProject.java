package org.pulsearray.model.io;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.model.Project;
import org.pulsearray.model.validation.Finding;

/** A project as it was read, which can say where in its file a finding lies. */
public final class LoadedProject {
    private final Project project;
    private final String source;
    private final Map<EObject, Integer> lines;

    LoadedProject(Project project, String source, Map<EObject, Integer> lines) {
        this.project = project;
        this.source = source;
        this.lines = lines;
    }

    public Project project() {
        return project;
    }

    /** The finding with its file and line in front. */
    public String describe(Finding finding) {
        EObject part = finding.part();
        while (part != null && !lines.containsKey(part)) {
            part = part.eContainer();
        }
        return source + (part == null ? "" : ", line " + lines.get(part)) + ": " + finding.text();
    }
}
