package org.pulsearray.session.files;

import java.util.function.Consumer;
import org.pulsearray.model.ConcentricLayout;
import org.pulsearray.model.Design;
import org.pulsearray.model.Dipole;
import org.pulsearray.model.Layout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.Ring;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Structure;

/** The designs that a new project can start from. */
public enum Template {
    LINE("Line of loops", "Eight rhombic loops along z, at broadside: the array of de Hoop and Lager.", _ -> {}),
    GRID(
            "Rectangular grid",
            "4 × 4 short dipoles in the xy plane, with the beam along +z.",
            design -> planar(design, ModelFactory.eINSTANCE.createRectangularLayout())),
    RING(
            "Ring",
            "Twelve short dipoles on a circle in the xy plane, with the beam along +z.",
            design -> planar(design, ModelFactory.eINSTANCE.createRingLayout())),
    RINGS(
            "Concentric rings",
            "19 short dipoles on two rings about a centre, with the beam along +z.",
            design -> planar(design, twoRings())),
    SUNFLOWER(
            "Sunflower disc",
            "64 short dipoles on a golden-angle spiral, which has no period and so no grating lobe.",
            design -> planar(design, ModelFactory.eINSTANCE.createSunflowerLayout())),
    SINGLE("Single element", "One rhombic loop with no steering, to build on or to import positions into.", design -> {
        design.setLayout(ModelFactory.eINSTANCE.createSingleLayout());
        design.setSteering(null);
    });

    private final String title;
    private final String description;
    private final Consumer<Design> shape;

    Template(String title, String description, Consumer<Design> shape) {
        this.title = title;
        this.description = description;
        this.shape = shape;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    public Project create() {
        Project project = Structure.newProject();
        Design design = project.getDesigns().getFirst();
        design.setName(title);
        shape.accept(design);
        return project;
    }

    private static void planar(Design design, Layout layout) {
        Dipole dipole = ModelFactory.eINSTANCE.createDipole();
        dipole.setAxis(new Triple(1, 0, 0));
        design.setElement(dipole);
        design.setLayout(layout);
        design.getExcitation().setCount(1);
        design.getSteering().setTheta(0);
        design.getSteering().setPhi(0);
    }

    private static Layout twoRings() {
        ConcentricLayout layout = ModelFactory.eINSTANCE.createConcentricLayout();
        for (int number = 1; number <= 2; number++) {
            Ring ring = ModelFactory.eINSTANCE.createRing();
            ring.setCount(number * ring.getCount());
            ring.setRadius(number * ring.getRadius());
            layout.getRings().add(ring);
        }
        return layout;
    }
}
