package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.Entry;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

/** Stand-ins for real files. Each holds the default monocycle, or eight elements along z at the default spacing. */
class FaultyInputsTest {
    private static final double SPACING = 74.9481145e-3;

    private Tables tables;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "jitter.csv, 0.05, --name=A",
        "monocycle.csv, 0.002, --name=A",
        "spice-negative-times.txt, 0.002, --name=A",
        "title-with-date.csv, 0.002, --name=A",
        "peak-detect.csv, 0.002, --channel=2"
    })
    void aWaveformGivesTheCleanResult(String name, double tolerance, String option) throws Exception {
        assertEquals(
                "",
                tables.create("--waveform", fault(name), option).assertSuccess().err());
        Cli.run("solve", tables.project(), "--out", tables.folder()).assertSuccess();
        JsonObject metrics = JsonParser.parseString(
                        Files.readString(tables.folder().resolve("summary.json")))
                .getAsJsonObject();
        assertEquals(1, metrics.get("radiated_energy_J").getAsDouble() / 5.354e-12, tolerance);
        assertEquals(1, metrics.get("peak_directivity_dB").getAsDouble() / 10.77, tolerance);
        assertEquals(1, metrics.get("beamwidth_theta_deg").getAsDouble() / 2.524, tolerance);
    }

    @Test
    void keepsEverySampleWhoseTimeHasAStraySign() throws Exception {
        assertEquals(
                371, tables.pulse(fault("spice-negative-times.txt")).getValues().size());
    }

    @ParameterizedTest
    @CsvSource({
        "note-with-numbers.csv, --name=A", "pick-place-inch-mark.txt, --name=A",
        "earth-centred.csv, --name=A", "east-north-up.csv, --length-unit=m"
    })
    void aLayoutHasItsEightElements(String name, String option) throws Exception {
        List<Entry> entries = tables.elements(fault(name), option);
        assertEquals(8, entries.size());
        for (int i = 0; i < 8; i++) {
            assertEquals(
                    0,
                    Math.hypot(
                            entries.get(i).getPosition().x(),
                            entries.get(i).getPosition().y()));
            assertEquals(i * SPACING, entries.get(i).getPosition().z(), 2e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "percent.xlsx, 0.5, 1",
        "cells-without-address.xlsx, 1, 0.5",
        "shared-formula.xlsx, 1, 1",
        "strict.xlsx, 1, 1"
    })
    void aWorkbookGivesWhatItShows(String name, double outer, double middle) throws Exception {
        List<Entry> entries = tables.elements(fault(name));
        assertEquals(
                List.of(0.0, 0.03, 0.06),
                entries.stream().map(entry -> entry.getPosition().z()).toList());
        assertEquals(
                List.of(outer, middle, outer),
                entries.stream().map(Entry::getWeight).toList());
    }

    @Test
    void refusesATransposedTable() throws Exception {
        tables.create("--positions", fault("three-rows.csv")).assertRefused("transposed");
        tables.create("--positions", fault("three-rows.csv"), "--positions-columns", "x_m,y_m,z_m")
                .assertRefused("transposed");
        tables.create("--waveform", tables.file("0,1,2,3,4", "0,1,-1,0,0")).assertRefused("transposed");
    }

    @Test
    void everyCommandWarnsOfClippingAndOfOverlap() throws Exception {
        assertWarns("clipped", tables.create("--waveform", fault("clipped-flat.csv")));
        assertWarns("overlap", tables.create("--waveform", fault("monocycle.csv"), "--period", "50ps"));
    }

    @Test
    void refusesInfinityWithItsLine() throws Exception {
        tables.create("--waveform", fault("overrange-infinity.csv")).assertRefused("line 44", "over range");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-∞",
                "+Inf",
                "-Infinity",
                "1.#INF00",
                "#INF",
                "9.9e37",
                "-9.9E+37",
                "9.91E+37",
                "99.999E+30",
                "1e999",
                "3.4028235e38",
                "OVER",
                "-OL",
                "Overload",
                ">5.0",
                "*****",
                "NaN",
                "#NUM!",
                "---"
            })
    void neverAdvisesDroppingASampleThatWasOverRange(String mark) throws Exception {
        for (String separator : List.of(",", " ")) {
            Path file = tables.file("t_ps,v/0,0/1,1/2,@/3,1/4,0"
                    .replace(",", separator)
                    .replace("@", mark)
                    .split("/"));
            Outcome refusal = tables.create("--waveform", file).assertRefused("line 4", "over range");
            assertFalse(refusal.err().matches("(?is).*(remove|delete).*"), refusal.err());
        }
    }

    @Test
    void anotherChannelMayBeOverRange() throws Exception {
        Path file = tables.file("t_ps,A,B", "0,∞,0", "1,∞,1", "2,∞,-1", "3,∞,0", "4,0,0");
        tables.create("--waveform", file).assertRefused("2 channels");
        assertEquals(-1, tables.pulse(file, "--channel", "B").getValues().get(2));
    }

    @Test
    void aLongRecordGetsAPeriodThatHoldsItUnlessOneIsGiven() throws Exception {
        var lines = new ArrayList<>(List.of("t_ns,v"));
        for (int i = 0; i <= 860; i++) {
            lines.add(i / 20.0 + "," + Math.sin(0.377 * i) * Math.pow(Math.sin(Math.PI * i / 860), 2));
        }
        Path file = tables.file(lines.toArray(String[]::new));
        Outcome created = tables.create("--waveform", file).assertSuccess();
        assertTrue(created.err().contains("longer than the period of 500 ps"), created.err());
        assertEquals(43.5e-9, tables.design().getExcitation().getPeriod(), 0.51e-9);
        assertEquals("", Cli.run("validate", tables.project()).assertSuccess().err());
        assertTrue(tables.create("--waveform", file, "--period", "20ns").err().contains("pulses overlap"));
        assertEquals(20e-9, tables.design().getExcitation().getPeriod());
        assertEquals(
                "",
                tables.create("--waveform", file, "--pulses", 1).assertSuccess().err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rise=1ns", "--code=01 --modulation=pulse-position --shift=400ps --pulses=4"})
    void theAdvisedPeriodEndsAnOverlap(String options) throws Exception {
        var arguments = new ArrayList<Object>(List.of("new", tables.project(), "--force"));
        arguments.addAll(List.of(options.split(" ")));
        String warning = Cli.run(arguments.toArray()).assertSuccess().err();
        assertTrue(warning.contains("pulses overlap"), warning);
        arguments.add(warning.replaceFirst("(?s).*Raise the period to (\\S+ \\w+).*", "--period=$1"));
        assertEquals("", Cli.run(arguments.toArray()).assertSuccess().err());
    }

    private void assertWarns(String word, Outcome created) {
        for (Outcome outcome : List.of(
                created,
                Cli.run("validate", tables.project()),
                Cli.run(
                        "solve",
                        tables.project(),
                        "--directions",
                        Checkout.data("reference/single-rhombus/expected.csv")))) {
            assertTrue((outcome.assertSuccess().out() + outcome.err()).contains(word), outcome.toString());
        }
    }

    private static Path fault(String name) {
        return Checkout.data("faults/" + name);
    }
}
