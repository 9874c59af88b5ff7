package org.pulsearray.model.text;

import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.NetworkTable;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Table;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.tables.NetworkSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/** Says where an imported table came from, and what it covers. */
public final class TableSummary {
    private TableSummary() {}

    /** Whole sentences; empty with no table. */
    public static String of(@Nullable Table table) {
        if (table == null) {
            return "";
        }
        String source = table.getSource() == null ? "" : table.getSource() + ": ";
        try {
            return source
                    + switch (table) {
                        case PatternTable pattern -> pattern(pattern);
                        case NetworkTable _ ->
                            band(NetworkSamples.unpack(table.getData()).frequencies()) + ".";
                        default -> Labels.of(table.eClass()) + ".";
                    };
        } catch (UnitException damage) {
            return source + damage.getMessage();
        }
    }

    private static String pattern(PatternTable table) {
        AngleGrid grid = FarFieldSamples.gridOf(table.getData());
        return band(FarFieldSamples.frequenciesOf(table.getData())) + ", every "
                + Quantity.ANGLE.display(grid.thetaStep(), 3) + " × " + Quantity.ANGLE.display(grid.phiStep(), 3)
                + (grid.isWholeSphere() ? "" : " over part of the sphere") + ". The port has "
                + Quantity.RESISTANCE.display(table.getPortImpedance(), 4)
                + (table.isDriveKnown() ? "." : ", and its drive is not known, so there is no realised gain.");
    }

    private static String band(double[] frequencies) {
        String top = Quantity.FREQUENCY.display(frequencies[frequencies.length - 1], 4);
        return frequencies.length == 1
                ? top
                : Limits.grouped(frequencies.length) + " frequencies from "
                        + Quantity.FREQUENCY.display(frequencies[0], 4) + " to " + top;
    }
}
