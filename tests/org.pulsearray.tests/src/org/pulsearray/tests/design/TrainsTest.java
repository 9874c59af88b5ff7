package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.design.Trains;

class TrainsTest {
    @ParameterizedTest
    @CsvSource({
        "on-off, 0:2 300:2 400:2",
        "bipolar, 0:2 100:-2 200:-2 300:2 400:2",
        "pulse-position, 30:2 100:2 200:2 330:2 430:2"
    })
    void bitsBecomePulsesAndRepeat(String modulation, String expected) throws Exception {
        var excitation = Designs.of("<excitation count='5' period='100 ps' amplitude='2 A'><monocycle/>"
                        + "<bitCode bits='10 01' shift='30 ps' modulation='" + modulation + "'/></excitation>")
                .getExcitation();
        assertEquals(
                expected,
                Trains.firings(excitation).stream()
                        .map(firing -> Math.round(firing.time() * 1e12) + ":" + Math.round(firing.amplitude()))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void prbs7FollowsItsPolynomial() throws Exception {
        boolean[] bits = prbs(7, 300);
        for (int i = 7; i < bits.length; i++) {
            assertEquals(bits[i - 7] ^ bits[i - 6], bits[i]);
        }
    }

    static IntStream orders() {
        return IntStream.rangeClosed(2, 31);
    }

    /** A sequence has the longest period if x has the order 2^n − 1 modulo its polynomial. */
    @ParameterizedTest
    @MethodSource("orders")
    void everyOrderHasTheLongestPeriod(int order) throws Exception {
        long polynomial = connectionPolynomial(prbs(order, 4 * order));
        assertEquals(order, 63 - Long.numberOfLeadingZeros(polynomial));
        int period = (int) ((1L << order) - 1);
        assertEquals(1, powerOfX(period, polynomial, order));
        for (int prime : new HashSet<>(Primes.primeFactors(period))) {
            assertNotEquals(1, powerOfX(period / prime, polynomial, order));
        }
    }

    private static boolean[] prbs(int order, int count) throws Exception {
        return Trains.bits(Designs.of(
                        "<excitation count='" + count + "'><monocycle/><prbsCode order='" + order + "'/></excitation>")
                .getExcitation());
    }

    /** Berlekamp and Massey's algorithm, so that the polynomial comes from the bits alone. */
    private static long connectionPolynomial(boolean[] bits) {
        long current = 1;
        long previous = 1;
        int length = 0;
        int changed = -1;
        for (int n = 0; n < bits.length; n++) {
            boolean miss = false;
            for (int i = 0; i <= length; i++) {
                miss ^= (current >> i & 1) == 1 && bits[n - i];
            }
            if (miss) {
                long before = current;
                current ^= previous << n - changed;
                if (2 * length <= n) {
                    length = n + 1 - length;
                    changed = n;
                    previous = before;
                }
            }
        }
        return current;
    }

    private static long powerOfX(int exponent, long polynomial, int order) {
        long result = 1;
        for (int bit = BigInteger.valueOf(exponent).bitLength() - 1; bit >= 0; bit--) {
            result = times(times(result, result, polynomial, order), 1 + (exponent >> bit & 1), polynomial, order);
        }
        return result;
    }

    private static long times(long left, long right, long polynomial, int order) {
        long product = 0;
        for (int bit = order - 1; bit >= 0; bit--) {
            product <<= 1;
            product ^= (product >> order & 1) * polynomial ^ (right >> bit & 1) * left;
        }
        return product;
    }
}
