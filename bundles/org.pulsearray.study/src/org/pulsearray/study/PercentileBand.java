package org.pulsearray.study;

import java.util.ArrayList;
import java.util.List;

/** How the trials lie along a cut, with one point for each of its angles. */
public record PercentileBand(ToleranceCut cut, List<PercentileBand.Point> points) {
    /** The most numbers of the trials' curves that are in memory at once. */
    private static final int BLOCK = 1 << 20;

    /** Directivities are in dB, and the mean energy in J/sr. */
    public record Point(
            double nominalDirectivity,
            double nominalFidelity,
            Spread directivity,
            Spread fidelity,
            double meanEnergy) {}

    /** Reads the curves back a few points at a time, so that the percentiles are exact and the memory is bounded. */
    static List<PercentileBand> of(List<ToleranceCut> cuts, List<StudyRow> rows, StudyJournal journal) {
        List<StudyRow> trials = rows.stream().filter(StudyRow::isValid).toList();
        float[] nominal = journal.curve(0);
        int stride = 2 * Math.max(4, BLOCK / (2 * trials.size() + 1));
        var points = new ArrayList<Point>();
        for (int from = 0; from < nominal.length; from += stride) {
            var stretches = new ArrayList<float[]>();
            for (StudyRow trial : trials) {
                stretches.add(journal.curve(trial.number(), from, stride));
            }
            for (int at = from; at < Math.min(from + stride, nominal.length); at += 2) {
                double[] directivity = column(stretches, at - from);
                double energy = 0;
                for (int i = 0; i < directivity.length; i++) {
                    energy += StrictMath.pow(10, directivity[i] / 10)
                            * trials.get(i).value(Tolerance.ENERGY);
                }
                points.add(new Point(
                        nominal[at],
                        nominal[at + 1],
                        Spread.of(directivity),
                        Spread.of(column(stretches, at - from + 1)),
                        energy / (4 * Math.PI * trials.size())));
            }
        }
        var bands = new ArrayList<PercentileBand>();
        int first = 0;
        for (ToleranceCut cut : cuts) {
            bands.add(new PercentileBand(cut, points.subList(first, first + cut.angles().length)));
            first += cut.angles().length;
        }
        return bands;
    }

    private static double[] column(List<float[]> stretches, int index) {
        return stretches.stream().mapToDouble(stretch -> stretch[index]).toArray();
    }
}
