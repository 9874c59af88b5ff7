package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.Problems;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.Project;
import org.pulsearray.model.Study;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.io.Tags;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.tests.Checkout;

/**
 * EMF's kinds cannot be sealed, so the compiler cannot tell that a switch has missed one. Here every kind of the
 * metamodel must make a problem, and one that no other kind makes: a kind that falls into another's case fails.
 */
class KindsTest {
    @ParameterizedTest
    @ValueSource(strings = {"Element", "Layout", "Taper", "PulseShape", "Code"})
    void everyKindMakesAProblemOfItsOwn(String family) throws Exception {
        var seen = new HashMap<String, String>();
        for (EClass kind : Tags.kindsOf((EClass) ModelPackage.eINSTANCE.getEClassifier(family))
                .toList()) {
            Design design = Structure.newDesign();
            design.getExcitation().setCount(16);
            EObject owner = Literals.PULSE_SHAPE.isSuperTypeOf(kind) || Literals.CODE.isSuperTypeOf(kind)
                    ? design.getExcitation()
                    : design;
            for (EReference place : owner.eClass().getEAllContainments()) {
                if (place.getEReferenceType().isSuperTypeOf(kind)) {
                    owner.eSet(place, example(kind));
                }
            }
            assertNull(seen.put(numbers(Problems.of(design)), kind.getName()), kind.getName());
        }
        assertTrue(seen.size() > 1);
    }

    @Test
    void everyKindOfStudyMakesAPlanOfItsOwn() throws Exception {
        var plans = new HashSet<String>();
        for (EClass kind : Tags.kindsOf(Literals.STUDY).toList()) {
            Design design = Structure.newDesign();
            design.getStudies().add((Study) example(kind));
            assertTrue(plans.add(StudyPlan.of(design.getStudies().getFirst()).kind()), kind.getName());
        }
    }

    /** One from the stored files, which use every class. */
    private static EObject example(EClass kind) throws InputException {
        for (int format = 1; format <= ProjectFile.FORMAT; format++) {
            Project project = ProjectFile.load(Checkout.data("formats/format-" + format + ".parray"))
                    .project();
            for (var parts = project.eAllContents(); parts.hasNext(); ) {
                EObject part = parts.next();
                if (part.eClass() == kind) {
                    // Those that need nothing else keep their defaults, so that only their kind tells them apart.
                    boolean plain = kind.getEAllReferences().isEmpty() && kind != Literals.SAMPLED_PULSE;
                    return plain ? EcoreUtil.create(kind) : EcoreUtil.copy(part);
                }
            }
        }
        throw new AssertionError("No stored file has a " + kind.getName());
    }

    private static String numbers(Problem problem) {
        return problem.elements().stream()
                        .map(element -> element.potential(new Direction(1, 2), 3e10))
                        .toList() + " " + problem.train().spectrum(3e10);
    }
}
