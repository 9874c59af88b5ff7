package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Samples;

/**
 * Each case is a preamble, with ~ between its lines, and the format of a row. Its arguments are the index, the time in
 * seconds, the time in nanoseconds, the pulse and another signal.
 */
class WaveformTableTest {
    private static final int COUNT = 200;
    private static final double STEP = 3.125e-12;

    private Tables tables;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                          | %2$e,%4$f
            Time (ns);Channel A (mV)                                    | %3$f;%4$f
            Time,Channel A~(ns),(V)~                                    | %3$f,%4$f
            Voltage,Time [ns]                                           | %4$f,%3$f
            Index,Time (s),Value                                        | %1$d,%2$e,%4$f
            x-axis,3~second,Volt                                        | %2$+e,%4$+f
            Revision:,0~Points:,200~XInc:,3.125e-12~XUnits:,second~Data:, | %2$e,%4$f
            Points:,200~YUnits:,Volt~Min Bandwidth:,0                   | %2$e,%4$f
            Record Length,Analog:200~Source,CH2~Second,Value            | %2$e,%4$f
            in s,C1 in V                                                | %2$e,%4$f
            Horizontal Units,ns~TIME,CH4                                | %3$f,%4$f
            X,CH2,Start,Increment,~Sequence,Volt,-1e-10,3.125e-12,      | %1$d,%4$f,
            X;CH2;Start;Increment~Sequence;VOLT;-1e-10;3,125e-12        | %1$d;%4$f
            CH1V,t0 =-1e-10, tInc = 3.125e-12,                          | %4$f,,
            Sample Rate,320 GSa/s~Value                                 | %4$f
            '# dt = 3.125 ps'                                           | %4$f
            '        Time / ns        o1,1~-----------------'           | '   %3$f    %4$f'
            time V(out)~Step Information: R=50  (Run: 1/1)              | %2$e %4$f
            ''                                                          | %4$f,%2$e
            Increment,Start,CH1,X~3.125e-12,0,Volt,Sequence             | ,,%4$f,%1$d
            ''                                                          | Source\tCH1\t\t%2$e\t%4$f
            t_s,I                                                       | %2$.12f,%4$f
            t_s,x(t)                                                    | %2$e,%4$f
            time_s,value                                                | %2$.1e,%4$f
            """)
    void findsTheTimesAndTheValues(String preamble, String row) throws Exception {
        assertIsMonocycle(tables.pulse(record(preamble, row)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TIME,CH1,CH2                                      | %2$e,%5$f,%4$f          | --channel         | ch2
            TIME,CH2,CH4                                      | %2$e,%4$f,%5$f          | --channel         | 2
            x-axis,1,3~second,Volt,Volt                       | %2$e,%5$f,%4$f          | --channel         | 3
            time I(L1) V(in)                                  | %2$e %5$f %4$f          | --channel         | V(in)
            time V(in) V(out)                                 | %2$e %5$f %4$f          | --channel         | v(out)
            ''                                                | %2$e,%5$f,%4$f          | --channel         | 2
            ''                         | Source,CH1,,%2$e,%5$f,,Source,MATH,,%2$e,%4$f, | --channel         | math
            X,CH1,CH2,Start,Increment~Sequence,Volt,Volt,0,3.125e-12 | %1$d,%5$f,%4$f   | --channel         | CH2
            time,value                                        | %3$f,%4$f               | --time-unit       | ns
            sample,value                                      | %1$d,%4$f               | --sample-interval | 3.125ps
            ''                                                | %4$f                    | --sample-interval | 3.125ps
            """)
    void asksWhatTheFileLeavesOpen(String preamble, String row, String option, String value) throws Exception {
        Path file = record(preamble, row);
        tables.create("--waveform", file).assertRefused(option);
        assertIsMonocycle(tables.pulse(file, option, value));
    }

    @Test
    void asksWhichOfSeveralCurvesOneBelowAnother() throws Exception {
        var lines = new ArrayList<String>();
        for (int curve = 1; curve <= 3; curve++) {
            lines.addAll(List.of("", "  Time / ns    o" + curve + ",1", "-------", "0 0", "1 " + curve, "2 -1", "3 0"));
        }
        Path file = tables.file(lines.toArray(String[]::new));
        tables.create("--waveform", file).assertRefused("line 11", "--curve");
        tables.create("--waveform", file, "--curve", 4).assertRefused("only 3");
        for (int curve = 1; curve <= 3; curve++) {
            assertEquals(
                    Samples.of(0, curve, -1, 0),
                    tables.pulse(file, "--curve", curve).getValues());
        }
    }

    @Test
    void neverTakesOneChannelForAnother() throws Exception {
        tables.create("--waveform", record("TIME,CH2,CH4", "%2$e,%4$f,%5$f"), "--channel", 1)
                .assertRefused("not one of");
        tables.create("--waveform", record("time V(out)", "%2$e %4$f"), "--channel", "V(in)")
                .assertRefused("not one of");
    }

    @Test
    void keepsUnevenTimes() throws Exception {
        SampledPulse pulse =
                tables.pulse(tables.file("t_ps,i", "0,0", "10.5,0", "12,1", "12,1", "13.25,-1", "19,0", "80,0"));
        assertNotNull(pulse.getTimes());
        assertEquals(6, pulse.getTimes().size());
        assertEquals(13.25e-12, pulse.getTimes().get(3), 1e-24);
    }

    @Test
    void skipsBlanksAroundTheRecordButNotWithinIt() throws Exception {
        assertEquals(
                4,
                tables.pulse(tables.file("t_ps,v", "0,", "1,0", "2,1", "3,-1", "4,0", "5,"))
                        .getValues()
                        .size());
        tables.create("--waveform", tables.file("t_ps,v", "1,0", "2,", "3,-1", "4,0"))
                .assertRefused("line 3", "empty");
    }

    @Test
    void refusesRecordsThatHoldNoPulse() throws Exception {
        tables.create("--waveform", tables.file("t_ps,v", "1,2", "2,2", "3,2", "4,2"))
                .assertRefused("flat");
        tables.create("--waveform", tables.file("t_ps,v", "1,0", "2,1")).assertRefused("fewer than 3");
        tables.create("--waveform", tables.file("t_ps,v", "1,0", "2,1", "1,0", "2,1"))
                .assertRefused("line 4", "back");
        Path good = record("", "%2$e,%4$f");
        tables.create("--waveform", good, "--gate-start", "5ns").assertRefused("gate");
        tables.create("--waveform", good, "--gate-end", "-50ps").assertRefused("no pulse");
        tables.create("--waveform", good, "--band-limit", "1kHz").assertRefused("band limit");
        tables.create("--waveform", good, "--channel", "CH7").assertRefused("CH7", "--channel");
    }

    private Path record(String preamble, String row) throws Exception {
        var lines = new ArrayList<>(List.of(preamble.split("~")));
        for (int i = 0; i < COUNT; i++) {
            double time = -1e-10 + i * STEP;
            lines.add(
                    String.format(Locale.ROOT, row, i, time, time * 1e9, MonocycleSamples.at(time), Math.sin(i / 9.0)));
        }
        return tables.file(lines.toArray(String[]::new));
    }

    private static void assertIsMonocycle(SampledPulse pulse) {
        assertNull(pulse.getTimes());
        assertEquals(STEP, pulse.getStep(), 1e-3 * STEP);
        assertEquals(COUNT, pulse.getValues().size());
        for (int i = 0; i < COUNT; i++) {
            assertEquals(
                    MonocycleSamples.at(-1e-10 + i * STEP), pulse.getValues().get(i), 1e-6);
        }
    }
}
