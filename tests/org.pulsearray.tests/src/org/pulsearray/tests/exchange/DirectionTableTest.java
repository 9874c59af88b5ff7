package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

class DirectionTableTest {
    @TempDir
    Path folder;

    @Test
    void keepsTheOrderAndTheDigitsAndIgnoresOtherColumns() throws Exception {
        solve("Note;Phi [°];Theta [°];D\na;-45;30;NaN\nb;359,123456;180;-Infinity\nc;-45;30;1")
                .assertSuccess();
        assertEquals(List.of("30,-45", "180,359.123456", "30,-45"), angles());
    }

    @Test
    void namesTheColumnsOfNumbersThatItLeavesOut() throws Exception {
        Outcome outcome = solve("theta_deg,gain_dB,phi_deg,remark\n30,2.5,90,a").assertSuccess();
        assertTrue(outcome.err().contains("note: ") && outcome.err().contains("\"gain_dB\""), outcome.err());
        assertFalse(outcome.err().contains("remark") || outcome.out().contains("gain_dB"));
        assertEquals(List.of("30,90"), angles());
        assertFalse(
                solve("theta_deg,phi_deg,remark\n30,90,a").assertSuccess().err().contains("left out"));
    }

    @Test
    void readsThousandsThatANoBreakSpaceParts() throws Exception {
        solve("theta_deg;phi_deg\n30;1\u00a0080,5\n60;-1\u202f080").assertSuccess();
        assertEquals(List.of("30,1080.5", "60,-1080"), angles());
    }

    @Test
    void asksForTheUnit() throws Exception {
        solve("theta,phi\n1,2").assertRefused("no unit", "--directions-angle-unit");
        solve("theta,phi\n3.14159265359,0", "--directions-angle-unit", "rad").assertSuccess();
        assertEquals(List.of("180,0"), angles());
    }

    @Test
    void doesNotTakeElevationForTheta() throws Exception {
        solve("theta_deg,phi_deg\n10,0\n-10,0").assertRefused("line 3", "elevation");
        solve("el_deg,az_deg\n60,5").assertRefused("elevation", "--directions-columns");
        solve("el_deg,az_deg\n60,5", "--directions-columns", "elevation,phi").assertSuccess();
        assertEquals(List.of("30,5"), angles());
    }

    private Outcome solve(String table, String... options) throws Exception {
        var arguments = new ArrayList<Object>(List.of(
                "solve",
                Checkout.example("single-rhombus"),
                "--out",
                folder,
                "--directions",
                new Tables(folder).file(table)));
        arguments.addAll(List.of(options));
        return Cli.run(arguments.toArray());
    }

    private List<String> angles() throws Exception {
        return Files.readAllLines(folder.resolve("pattern.csv")).stream()
                .skip(1)
                .map(line -> line.replaceFirst("^([^,]*,[^,]*).*", "$1"))
                .toList();
    }
}
