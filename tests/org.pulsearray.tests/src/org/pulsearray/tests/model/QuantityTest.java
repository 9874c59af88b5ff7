package org.pulsearray.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.units.UnitException;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LENGTH    | 75 mm     | 0.075
            LENGTH    | 7,5 cm    | 0.075
            LENGTH    | 75MM      | 0.075
            LENGTH    | 0,750 m   | 0.75
            LENGTH    | 2 in      | 0.0508
            LENGTH    | 12um      | 12e-6
            LENGTH    | 12 μm     | 12e-6
            LENGTH    | 0         | 0
            TIME      | 0.5ns     | 5e-10
            TIME      | 1e-10s    | 1e-10
            TIME      | −4 ps     | -4e-12
            ANGLE     | 180       | 3.141592653589793
            ANGLE     | 90°       | 1.5707963267948966
            ANGLE     | 0.5 rad   | 0.5
            FREQUENCY | 7.5 ghz   | 7.5e9
            FREQUENCY | 3 MHz     | 3e6
            CURRENT   | 20 mA     | 0.02
            RESISTANCE| 50 Ω      | 50
            NUMBER    | 5 %       | 0.05
            """)
    void readsWhatPeopleType(Quantity quantity, String text, double value) {
        assertEquals(value, quantity.parse(text), Math.ulp(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LENGTH    | 75        | has no unit
            LENGTH    | 75 ps     | is a time, but a length is needed
            LENGTH    | 75 parsec | unknown unit
            LENGTH    | 1,500 mm  | Write 1500 or 1.500
            LENGTH    | NaN mm    | is not a length
            TIME      | Infinity  | is not a time
            TIME      | 1e999 s   | out of range
            TIME      | 1e99999999999 s | out of range
            FREQUENCY | 3 mHz     | unknown unit
            CURRENT   | 2 MA      | unknown unit
            NUMBER    | 5 mm      | Leave out the unit
            """)
    void refusesWithTheCause(Quantity quantity, String text, String cause) {
        String message =
                assertThrows(UnitException.class, () -> quantity.parse(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @EnumSource
    void everyValueSurvivesItsText(Quantity quantity) {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            assertEquals(value, quantity.parse(quantity.format(value)));
        }
    }

    @Test
    void roundValuesStayRound() {
        assertEquals("100 ps", Quantity.TIME.format(Quantity.TIME.parse("0.1 ns")));
        assertEquals("0.767298 mm", Quantity.LENGTH.format(0.767298e-3));
        for (int degrees = -360; degrees <= 360; degrees++) {
            assertEquals(degrees + " deg", Quantity.ANGLE.format(Math.toRadians(degrees)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"15 0 -2 mm", "15,0,-2mm", "15, 0, -2 mm", "1,5; 0; -0,2 cm", "1,5 0 -0,2 cm", "1.5 cm, 0, -2 mm"
            })
    void readsPositions(String text) {
        assertEquals(new Triple(0.015, 0, -0.002), Triple.parsePosition(text));
    }

    @Test
    void readsAxesByName() {
        assertEquals(new Triple(0, -1, 0), Triple.parseAxis("-Y"));
        assertThrows(UnitException.class, () -> Triple.parseAxis("1,0"));
    }
}
