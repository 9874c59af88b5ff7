package org.pulsearray.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.analysis.metrics.Metric;
import org.pulsearray.editor.session.Document;
import org.pulsearray.model.MetricLimit;
import org.pulsearray.model.ModelPackage.Literals;

/** The fields of studies that the model holds as text, though only certain texts mean anything. */
final class StudyRows {
    private StudyRows() {}

    /** Empty for every other attribute. */
    static Optional<Row> of(Document document, EObject part, EAttribute attribute) {
        if (part instanceof MetricLimit limit && attribute == Literals.METRIC_LIMIT__METRIC) {
            return Optional.of(metric(document, limit));
        }
        return Optional.empty();
    }

    private static Row metric(Document document, MetricLimit limit) {
        List<Metric> metrics = List.of(Metric.values());
        var names =
                new ArrayList<>(Stream.of(Metric.values()).map(Metric::label).toList());
        Optional<Metric> chosen = Metric.find(limit.getMetric());
        if (chosen.isEmpty()) {
            names.add(limit.getMetric());
        }
        String unit = chosen.map(Metric::unit).orElse("");
        return new Row.Choice(
                new Row.Key(limit, Literals.METRIC_LIMIT__METRIC),
                new Row.Caption("Metric", "", unit.isEmpty() ? "" : "Limits are in " + unit),
                names,
                chosen.map(metrics::indexOf).orElse(metrics.size()),
                index -> {
                    if (index < metrics.size()) {
                        PartEdits.set(
                                document,
                                limit,
                                Literals.METRIC_LIMIT__METRIC,
                                metrics.get(index).key());
                    }
                });
    }
}
