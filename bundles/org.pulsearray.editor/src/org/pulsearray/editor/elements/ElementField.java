package org.pulsearray.editor.elements;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.units.Literals;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;
import org.pulsearray.solver.api.Vector3;

/** One value of an element as text: a cell of the table or a spreadsheet. Bare numbers are in mm, ps and degrees. */
public enum ElementField {
    X("x (mm)", "x_mm"),
    Y("y (mm)", "y_mm"),
    Z("z (mm)", "z_mm"),
    WEIGHT("Own weight", "weight"),
    DELAY("Own delay (ps)", "delay_ps"),
    NORMAL("Normal", "normal_x normal_y normal_z"),
    ROLL("Roll (°)", "roll_deg"),
    PHASE("Own phase (°)", "phase_deg"),
    SUBARRAY("Subarray", "subarray"),
    ON("On", "on");

    /** Enough digits to paste a value back unchanged. */
    public static final int ALL_DIGITS = 17;

    private final String title;
    private final String header;

    ElementField(String title, String header) {
        this.title = title;
        this.header = header;
    }

    public static String number(double value, int powerOfTen, int digits) {
        return BigDecimal.valueOf(value)
                .scaleByPowerOfTen(powerOfTen)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    public String title() {
        return title;
    }

    /** With at most so many significant digits. A normal is three numbers with spaces between them. */
    public String text(ElementState state, int digits) {
        return switch (this) {
            case X, Y, Z -> number(coordinate().of(Rounding.of(state.position())), 3, digits);
            case WEIGHT -> number(state.own().weight(), 0, digits);
            case DELAY -> number(state.own().delay(), 12, digits);
            case PHASE -> number(Math.toDegrees(state.own().phase()), 0, Math.min(digits, 15));
            case SUBARRAY -> state.own().subarray();
            case NORMAL -> {
                Vector3 normal = Rounding.of(state.frame().normal());
                yield number(normal.x(), 0, digits) + " " + number(normal.y(), 0, digits) + " "
                        + number(normal.z(), 0, digits);
            }
            case ROLL -> number(Math.toDegrees(Rounding.roll(state.frame())), 0, Math.min(digits, 12));
            case ON -> state.own().off() ? "0" : "1";
        };
    }

    /**
     * The change that gives an element the value in the text.
     *
     * @throws org.pulsearray.model.units.UnitException if the text is no such value, or is out of range
     */
    public UnaryOperator<ElementState> parse(String text) {
        return switch (this) {
            case X, Y, Z -> {
                double value = Quantity.LENGTH.parse(text, "mm");
                Adjustments.check(ModelPackage.Literals.ENTRY__POSITION, new Triple(value, 0, 0));
                yield state -> state.withPosition(coordinate().with(state.position(), value));
            }
            case WEIGHT -> {
                double value = checked(ModelPackage.Literals.ADJUSTMENT__WEIGHT, Quantity.NUMBER.parse(text));
                yield state -> state.withWeight(value);
            }
            case DELAY -> {
                double value = checked(ModelPackage.Literals.ADJUSTMENT__DELAY, Quantity.TIME.parse(text, "ps"));
                yield state -> state.withDelay(value);
            }
            case NORMAL -> {
                Triple value = Triple.parseAxis(text);
                Adjustments.check(ModelPackage.Literals.ADJUSTMENT__NORMAL, value);
                yield state -> state.withNormal(Vectors.of(value));
            }
            case ROLL -> {
                double value = Quantity.ANGLE.parse(text);
                yield state -> state.withRoll(value);
            }
            case PHASE -> {
                double value = checked(ModelPackage.Literals.ADJUSTMENT__PHASE, Quantity.ANGLE.parse(text));
                yield state -> state.withPhase(value);
            }
            case SUBARRAY -> {
                Adjustments.check(ModelPackage.Literals.ADJUSTMENT__SUBARRAY, text);
                yield state -> state.withSubarray(text.strip());
            }
            case ON -> {
                boolean on = Literals.truth(text);
                yield state -> state.withOff(!on);
            }
        };
    }

    /** The names of its columns in a table of positions, with spaces between them. */
    String header() {
        return header;
    }

    private Coordinate coordinate() {
        return Coordinate.valueOf(name());
    }

    private static double checked(EAttribute attribute, double value) {
        Adjustments.check(attribute, value);
        return value;
    }
}
