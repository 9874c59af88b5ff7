package org.pulsearray.editor.forms;

import java.util.List;
import org.pulsearray.session.DesignDiagnostics;
import org.pulsearray.solver.api.SolverInfo;

/** What a form needs from the window around it. */
public interface Host {
    /** The installed solvers; none while they are still being looked for. */
    List<SolverInfo> solvers();

    /** Of the design being shown. */
    DesignDiagnostics diagnostics();

    /** Tells the user of an edit's side effects. Empty text tells nothing. */
    void notice(String sentences);

    /** Runs a command of the workbench. */
    void execute(String commandId);
}
