package org.pulsearray.tests.response;

import static org.pulsearray.tests.response.ClosedFormAntenna.FREQUENCIES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;

/** {@link ClosedFormAntenna} as each program would write it, over ranges of θ and φ in degrees. */
record PatternTexts(int thetaFrom, int thetaTo, int phiFrom, int phiTo) {
    static final PatternTexts USUAL = new PatternTexts(0, 180, 0, 360);
    static final int STEP = 30;

    @FunctionalInterface
    interface RowText {
        String of(int theta, int phi, Phasor ofTheta, Phasor ofPhi);
    }

    /** θ runs fastest. */
    String rows(double hertz, Phasor wave, RowText row) {
        var text = new StringBuilder();
        for (int phi = phiFrom; phi <= phiTo; phi += STEP) {
            for (int theta = thetaFrom; theta <= thetaTo; theta += STEP) {
                Phasor[] field = ClosedFormAntenna.field(theta, phi, hertz);
                text.append(row.of(theta, phi, field[0].times(wave), field[1].times(wave)))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** The incident power differs from one frequency to the next. */
    String ffs(String position) {
        var text = new StringBuilder("// CST Farfield Source File\n\n// Version:\n3.0 \n// Data Type\nFarfield \n"
                + "// #Frequencies\n3\n// Position\n" + position + "\n// zAxis\n0 0 1\n// xAxis\n1 0 0\n");
        for (double hertz : FREQUENCIES) {
            text.append(format("-1\n-1\n%e\n%e\n\n", hertz / 1e10, hertz));
        }
        for (double hertz : FREQUENCIES) {
            text.append(format("// >> Total #phi samples, total #theta samples\n%d %d\n", phis(), thetas()));
            text.append(
                    rows(hertz, wave(hertz / 1e10), (theta, phi, a, b) -> phi + " " + theta + " " + parts(a, b, " ")));
        }
        return text.toString();
    }

    /** @param swept false for a file with one frequency, which it does not name */
    String ffd(double watts, String separator, boolean swept) {
        var text =
                new StringBuilder(format("%d %d %d\n%d %d %d\n", thetaFrom, thetaTo, thetas(), phiFrom, phiTo, phis())
                        .replace(" ", separator));
        text.append(swept ? "frequencies 3\n" : "");
        for (double hertz : Arrays.copyOf(FREQUENCIES, swept ? 3 : 1)) {
            text.append(swept ? format("Frequency %.15e\n", hertz) : "");
            for (int theta = thetaFrom; theta <= thetaTo; theta += STEP) {
                text.append(new PatternTexts(theta, theta, phiFrom, phiTo)
                        .rows(hertz, wave(watts), (_, _, a, b) -> parts(a, b, separator)));
            }
        }
        return text.toString();
    }

    /**
     * @param quantity V for 0.5 W, or a gain
     * @param pair Theta, Left or Horiz
     */
    String cst(double hertz, String quantity, String unit, String pair) {
        String other = Map.of("Theta", "Phi", "Left", "Right", "Horiz", "Verti", "Cross", "Copol")
                .get(pair);
        ToDoubleFunction<Phasor> level = value -> {
            double gain = 4 * Math.PI * Math.pow(value.magnitude(), 2) / 376.730313;
            return switch (unit) {
                case "V" -> value.magnitude();
                case "dBV" -> 20 * Math.log10(value.magnitude());
                case "dBi" -> 10 * Math.log10(gain);
                default -> gain;
            };
        };
        return format(
                        "Theta [deg.]  Phi   [deg.]  Abs(%1$-4s)[%2$-6s]   Abs(%3$-5s)[%2$-6s]  "
                                + "Phase(%3$-5s)[deg.]  Abs(%4$-5s)[%2$-6s]"
                                + "  Phase(%4$-5s)[deg.]  Ax.Ratio[      ]\n",
                        quantity, unit, pair, other)
                + "-".repeat(150) + "\n"
                + rows(hertz, wave(0.5), (theta, phi, a, b) -> {
                    double cos = Math.cos(Math.toRadians(phi));
                    double sin = Math.sin(Math.toRadians(phi));
                    Phasor turned = b.times(new Phasor(0, 1));
                    Phasor first =
                            switch (pair) {
                                case "Left" -> a.plus(turned.times(-1)).times(Math.sqrt(0.5));
                                case "Horiz" -> a.times(cos).plus(b.times(-sin));
                                default -> a;
                            };
                    Phasor second =
                            switch (pair) {
                                case "Left" -> a.plus(turned).times(Math.sqrt(0.5));
                                case "Horiz" -> a.times(sin).plus(b.times(cos));
                                default -> b;
                            };
                    return format(
                            "%8d %8d 1.0 %e %.5f %e %.5f 100",
                            theta,
                            phi,
                            level.applyAsDouble(first),
                            degrees(first),
                            level.applyAsDouble(second),
                            degrees(second));
                });
    }

    /** For 2 W. A second request has another field. */
    String ffe(String type, boolean second) {
        var text = new StringBuilder("##File Type: Far field\n##File Format: 8\n** File exported by a test\n");
        for (double hertz : FREQUENCIES) {
            for (String request : second ? List.of("Other", "Sphere") : List.of("Sphere")) {
                text.append(format(
                        "\n#Configuration Name: Standard\n#Request Name: %s\n#Frequency:   %E\n#Coordinate "
                                + "System: Spherical\n"
                                + "#No. of Theta Samples: %d\n#No. of Phi Samples: %d\n#Result Type: %s\n#No. "
                                + "of Header Lines: 1\n"
                                + "#  \"Theta\"  \"Phi\"  \"Re(Etheta)\"\"Im(Etheta)\"\n",
                        request, hertz, thetas(), phis(), type));
                text.append(rows(hertz, wave(request.equals("Other") ? 9 : 2), (theta, phi, a, b) -> {
                    double square = Math.pow(a.magnitude(), 2) + Math.pow(b.magnitude(), 2);
                    return format(
                            "%d %d %s -1.0E+3 -1.0E+3 %E",
                            theta,
                            phi,
                            parts(a, b, "  "),
                            10 * Math.log10(4 * Math.PI * square / (2 * 376.730313 * 2)));
                }));
            }
        }
        return text.toString();
    }

    /** From 1 + j volts into an impedance that changes with frequency, seen at a range if that is not 0. */
    String nec(boolean fortran, double range) {
        var text = new StringBuilder(
                "  NUMERICAL ELECTROMAGNETICS CODE\n - - - - COMMENTS - - - -\n PERFECT GROUND\n - - - "
                        + "STRUCTURE SPECIFICATION - - -\n 1 0.0 0.0 0.1\n");
        for (double hertz : FREQUENCIES) {
            var volts = new Phasor(1, 1);
            var amperes = new Phasor(0.01, -hertz / 3e11);
            text.append(format(fortran ? " FREQUENCY= %.4E MHZ\n" : " FREQUENCY : %.4E MHz\n", hertz / 1e6))
                    .append(" FREE SPACE\n --- ANTENNA INPUT PARAMETERS ---\n TAG SEG VOLTAGE (VOLTS)\n")
                    .append(format(
                            fortran ? " 1 11%12.5E%12.5E%12.5E%12.5E 1 1 1 1 1\n" : " 1 11 %E %E %E %E 1 1 1 1 1\n",
                            1.0,
                            1.0,
                            amperes.real(),
                            amperes.imaginary()))
                    .append("\n --- CURRENTS AND LOCATION ---\n 1 1 0 0 0 0.1 1 1 1 1\n --- RADIATION PATTERNS ---\n");
            Phasor wave = volts.plus(amperes.times(50)).times(1 / (2 * Math.sqrt(50)));
            if (range > 0) {
                Phasor spreading = Phasor.polar(1 / range, -2 * Math.PI * hertz * range / FreeSpace.C);
                text.append(format(
                        " RANGE: %E METERS\n EXP(-JKR)/R: %E AT PHASE: %.4f DEGREES\n",
                        range, 1 / range, degrees(spreading)));
                wave = wave.times(spreading);
            }
            text.append(" THETA PHI VERTC\n")
                    .append(rows(
                            hertz,
                            wave,
                            (theta, phi, a, b) -> format(
                                    "%d.00 %d.00 1.0 -999.99 1.0 0.0 0.0 %s %E %.4f %E %.4f",
                                    theta,
                                    phi,
                                    theta == 90 ? "" : "LINEAR",
                                    a.magnitude(),
                                    degrees(a),
                                    b.magnitude(),
                                    degrees(b))));
        }
        return text + " DATA CARD No: 4 EN 0 0\n";
    }

    /** A row gets its frequency in GHz first. */
    String table(String header, RowText row) {
        return header + "\n"
                + DoubleStream.of(FREQUENCIES)
                        .mapToObj(hertz -> rows(
                                hertz, wave(0.5), (theta, phi, a, b) -> hertz / 1e9 + "," + row.of(theta, phi, a, b)))
                        .collect(Collectors.joining());
    }

    static String parts(Phasor a, Phasor b, String separator) {
        return format("%e|%e|%e|%e", a.real(), a.imaginary(), b.real(), b.imaginary())
                .replace("|", separator);
    }

    static double degrees(Phasor value) {
        return Math.toDegrees(Math.atan2(value.imaginary(), value.real()));
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static Phasor wave(double watts) {
        return new Phasor(Math.sqrt(2 * watts), 0);
    }

    private int thetas() {
        return (thetaTo - thetaFrom) / STEP + 1;
    }

    private int phis() {
        return (phiTo - phiFrom) / STEP + 1;
    }
}
