package org.pulsearray.editor.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.exchange.response.ImportContext;
import org.pulsearray.exchange.response.PatternImport;
import org.pulsearray.exchange.response.TouchstoneReader;
import org.pulsearray.model.Design;
import org.pulsearray.model.Element;
import org.pulsearray.model.FeedNetwork;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.PatternElement;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Port;
import org.pulsearray.model.Table;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.ImportedTables;

/** The three things that the wizard for far fields and networks imports. */
enum ResponseKind {
    PATTERN(
            "Import Pattern",
            "Choose a far field from CST, HFSS, FEKO, NEC, openEMS or a chamber's table. Every element gets it."),
    PORTS(
            "Import Embedded Patterns",
            "Choose one far field for each port, in the order of the elements, or HFSS's list of ports."),
    FEED(
            "Import Feed Network",
            "Choose a Touchstone two-port, such as a cable or a filter. Its S21 goes into every channel.");

    /**
     * @param part an element or a feed network
     * @param layout the positions that came with it
     */
    record Parts(EObject part, List<Table> tables, Optional<ListLayout> layout) {
        /** Returns the part to show. A pattern faces as the one that it replaces did. */
        EObject applyTo(Design design) {
            if (part instanceof ImportedElement next && design.getElement() instanceof PatternElement old) {
                next.setNormal(old.getNormal());
                next.setRoll(old.getRoll());
            }
            if (part instanceof Element element) {
                design.setElement(element);
            } else {
                design.setFeedNetwork((FeedNetwork) part);
            }
            layout.ifPresent(positions -> {
                design.setLayout(positions);
                design.getOverrides().clear();
            });
            return part;
        }
    }

    final String title;
    final String description;

    ResponseKind(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** Off the UI thread. */
    Parts read(List<Path> files, ImportContext context) throws InputException {
        return switch (this) {
            case PATTERN -> {
                ImportedElement element = PatternImport.element(files, context);
                yield new Parts(element, List.of(element.getTable()), Optional.empty());
            }
            case PORTS -> {
                PatternImport.Ports ports = PatternImport.ports(files, context);
                yield new Parts(
                        ports.element(),
                        ports.element().getPorts().stream()
                                .<Table>map(Port::getTable)
                                .toList(),
                        ports.layout());
            }
            case FEED -> {
                if (files.size() > 1) {
                    throw new InputException("A feed network is one file. Choose one.");
                }
                FeedNetwork network = TouchstoneReader.read(files.getFirst(), context);
                yield new Parts(network, List.of(network.getTable()), Optional.empty());
            }
        };
    }

    /** The tables of a design that this import leaves in place. */
    List<Table> kept(Design design) {
        return ImportedTables.of(design).stream()
                .filter(table -> table instanceof PatternTable == (this == FEED))
                .toList();
    }
}
