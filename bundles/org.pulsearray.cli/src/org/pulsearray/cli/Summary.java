package org.pulsearray.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.SettingTexts;
import org.pulsearray.solving.SolveRequest;

/** What {@code solve} says about a result: to people on standard output, and to programs in summary.json. */
record Summary(String design, SolveRequest request, Metrics metrics, double seconds, List<String> warnings) {
    void print(PrintWriter out) {
        int elements = request.problem().elements().size();
        out.printf(
                Locale.ROOT,
                "%s: %d element%s, solver %s, %.2f s%n",
                design,
                elements,
                elements == 1 ? "" : "s",
                request.solver().info().id(),
                seconds);
        for (Metric metric : metrics.measured().stream().filter(metrics::shows).toList()) {
            out.printf("  %-34s%s%n", metric.label(), metric.display(metrics.get(metric)));
        }
    }

    void write(Path file) throws IOException {
        AtomicFile.writeText(file, text -> {
            var json = new JsonWriter(text);
            json.setIndent("  ");
            json.beginObject();
            json.name("design").value(design);
            json.name("elements").value(request.problem().elements().size());
            for (Metric metric : metrics.measured()) {
                // Strict JSON has no NaN.
                double value = metrics.get(metric);
                json.name(metric.key()).value(Double.isFinite(value) ? Double.valueOf(value) : null);
            }
            json.name("fidelity_threshold").value(metrics.options().fidelityThreshold());
            writeSolver(json);
            json.name("solve_seconds").value(Math.rint(seconds * 1e6) / 1e6);
            json.name("pulsearray_version").value(Main.version());
            json.name("warnings").beginArray();
            for (String warning : warnings) {
                json.value(warning);
            }
            json.endArray().endObject().flush();
            text.write('\n');
        });
    }

    private void writeSolver(JsonWriter json) throws IOException {
        SolverInfo info = request.solver().info();
        json.name("solver").value(info.id());
        json.name("solver_version").value(info.version());
        json.name("solver_settings").beginObject();
        for (Setting<?> setting : info.settings()) {
            json.name(setting.key()).value(SettingTexts.text(request.settings(), setting));
        }
        json.endObject();
    }
}
