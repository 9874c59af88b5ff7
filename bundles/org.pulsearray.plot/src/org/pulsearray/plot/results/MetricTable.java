package org.pulsearray.plot.results;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.Metrics;

/**
 * The metrics of some results as text: a column of labels, and one for each result.
 *
 * @param warnings those of the solvers and of the searches
 */
public record MetricTable(List<String> heads, List<List<String>> rows, List<String> warnings) {
    /** @param all the metrics of each result */
    public static MetricTable of(List<PlottedResult> plottedResults, List<Metrics> all) {
        var heads = new ArrayList<>(List.of("Metric"));
        var warnings = new ArrayList<String>();
        for (int i = 0; i < all.size(); i++) {
            heads.add(plottedResults.get(i).name());
            warnings.addAll(plottedResults.get(i).solved().analysis().warnings());
            warnings.addAll(all.get(i).warnings());
        }
        var rows = new ArrayList<List<String>>();
        for (Metric metric : Metric.values()) {
            if (metric != Metric.PEAK_PHI && all.stream().anyMatch(metrics -> metrics.shows(metric))) {
                var row = new ArrayList<>(List.of(label(metric, all)));
                all.forEach(metrics -> row.add(value(metric, metrics)));
                rows.add(row);
            }
        }
        return new MetricTable(heads, rows, warnings.stream().distinct().toList());
    }

    private static String label(Metric metric, List<Metrics> all) {
        List<String> thresholds = all.stream()
                .map(metrics -> Ticks.label(metrics.options().fidelityThreshold()))
                .distinct()
                .toList();
        return switch (metric) {
            case FIDELITY_SOLID_ANGLE -> "Solid angle with F > " + String.join(", ", thresholds);
            case PEAK_THETA -> "Peak θ, φ";
            case PEAK_FIDELITY -> "Directional F at peak";
            case STEERED_FIDELITY -> "Steered directional F";
            default -> metric.label();
        };
    }

    private static String value(Metric metric, Metrics metrics) {
        String text = metric.display(metrics.get(metric));
        return metric == Metric.PEAK_THETA ? text + ", " + value(Metric.PEAK_PHI, metrics) : text;
    }
}
