package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pulsearray.editor.forms.Preview;
import org.pulsearray.model.ModelPackage.Literals;

class PreviewTest {
    private final FormUser user = new FormUser().at(Literals.DESIGN__EXCITATION);

    /** |P| ∝ x exp((1 − x²) / 2) with x = ωσ, which is 10^(−1/2) at x = 0.195503 and 2.211271. */
    @Test
    void findsTheBandOfAGaussianMonocycle() {
        user.choose("Pulse", "Gaussian monocycle").type("Deviation σ", "40 ps");
        assertEquals(0.195503, 2 * Math.PI * preview().lowest() * 40e-12, 2e-6);
        assertEquals(2.211271, 2 * Math.PI * preview().highest() * 40e-12, 2e-6);
    }

    /** |P| ∝ (1 + (ω t_r / ν)²)^(−(ν + 1) / 2). */
    @Test
    void theBandOfAUnipolarPulseStartsAtZero() {
        user.choose("Pulse", "Power-exponential");
        assertEquals(0, preview().lowest());
        assertEquals(
                5 / 100e-12 * Math.sqrt(Math.pow(10, 1.0 / 6) - 1) / (2 * Math.PI),
                preview().highest(),
                1e3);
    }

    /** The same envelope, on either side of a carrier that is far above its band. */
    @Test
    void findsTheNarrowBandOfALongBurst() {
        user.choose("Pulse", "Modulated carrier").type("Rise time t_r", "10 ns");
        double half = 5 / 10e-9 * Math.sqrt(Math.pow(10, 1.0 / 6) - 1) / (2 * Math.PI);
        assertEquals(10e9 - half, preview().lowest(), 1e4);
        assertEquals(10e9 + half, preview().highest(), 1e4);
    }

    @Test
    void givesTheWidthOfThePapersMonocycle() {
        double root = Math.sqrt(5);
        assertEquals(
                100e-12 / root * Math.pow(root / (root - 1), 4) * Math.exp(-root),
                preview().width(),
                1e-18);
    }

    @Test
    void showsShortPulsesThatAreFarApart() {
        user.type("Period R", "1 ms").type("Peak current", "3 A");
        assertEquals(3, Arrays.stream(preview().train().y()).max().orElseThrow(), 0.02);
    }

    private Preview preview() {
        return Preview.of(user.design().getExcitation()).orElseThrow();
    }
}
