package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pulsearray.tests.response.ClosedFormAntenna.CENTRE;
import static org.pulsearray.tests.response.ClosedFormAntenna.DELAY;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.response.BandResponse;
import org.pulsearray.design.response.TabulatedResponse;
import org.pulsearray.model.PatternTable;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.results.TableFigures;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;

/** What the wizard shows of a table, against the closed form that the table was written from. */
class BandResponseTest {
    @Test
    void gainDelayAndImpulseResponseAreThoseOfTheAntenna(@TempDir Path path) throws Exception {
        var folder = new ImportFolder(path);
        PatternTable table =
                folder.pattern(folder.write("a.ffs", PatternTexts.USUAL.ffs("0 0 0")), "--port-impedance", "75ohm");
        Direction direction = Direction.ofDegrees(60, 30);
        BandResponse band = BandResponse.of(TabulatedResponse.of(table), direction);
        Phasor[] field = ClosedFormAntenna.field(60, 30, 3.2e9);
        double delay = DELAY - direction.unit().dot(CENTRE) / FreeSpace.C;
        assertEquals(Math.pow(field[0].magnitude(), 2) + Math.pow(field[1].magnitude(), 2), band.power()[200], 1e-3);
        assertEquals(delay, band.groupDelay()[100], 1e-13);
        // At its delay the field is in phase at all frequencies, and the window's mean is a half.
        double expected = 0.4e9
                * field[0].times(Phasor.polar(1, 2 * Math.PI * 3.2e9 * delay)).real();
        assertEquals(expected, band.impulseResponse(0, new double[] {delay})[0], 1e-3 * Math.abs(expected));

        var gain = (XyFigure) TableFigures.of(table).get(1);
        double greatest = 0;
        for (int i = 0; i < 61 * 120; i++) {
            Phasor[] own = ClosedFormAntenna.field(i / 120 * 3, i % 120 * 3, 3.2e9);
            greatest = Math.max(greatest, Math.pow(own[0].magnitude(), 2) + Math.pow(own[1].magnitude(), 2));
        }
        assertEquals(
                10 * Math.log10(4 * Math.PI * greatest / 376.73),
                gain.curves().getFirst().y()[200],
                0.05);
    }
}
