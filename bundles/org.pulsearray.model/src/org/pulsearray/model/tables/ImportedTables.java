package org.pulsearray.model.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.NetworkTable;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Table;

/** Makes the tables that elements and feed networks refer to. A save writes each table that is referred to. */
public final class ImportedTables {
    private static final int ID_LENGTH = 8;

    private ImportedTables() {}

    /**
     * This takes as long as compressing the samples.
     *
     * @param source a file's name, without its folder
     * @param portImpedance in ohms
     * @param driveKnown false if the incident power had to be assumed
     */
    public static PatternTable pattern(
            String source, FarFieldSamples samples, double portImpedance, boolean driveKnown) {
        PatternTable table = ModelFactory.eINSTANCE.createPatternTable();
        table.setPortImpedance(portImpedance);
        table.setDriveKnown(driveKnown);
        fill(table, source, samples.pack());
        return table;
    }

    public static NetworkTable network(String source, NetworkSamples samples) {
        NetworkTable table = ModelFactory.eINSTANCE.createNetworkTable();
        fill(table, source, samples.pack());
        return table;
    }

    /** The tables that a design refers to, in order, each once. */
    public static List<Table> of(Design design) {
        var tables = new LinkedHashSet<Table>();
        var parts = new ArrayList<EObject>(design.getElement().eContents());
        parts.addFirst(design.getElement());
        if (design.getFeedNetwork() != null) {
            parts.add(design.getFeedNetwork());
        }
        for (EObject part : parts) {
            for (EObject target : part.eCrossReferences()) {
                if (target instanceof Table table) {
                    tables.add(table);
                }
            }
        }
        return List.copyOf(tables);
    }

    private static void fill(Table table, String source, PackedNumbers data) {
        table.setId(data.digest().substring(0, ID_LENGTH));
        table.setSource(source);
        table.setData(data);
    }
}
