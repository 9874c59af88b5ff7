package org.pulsearray.benchmarks;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.model.Design;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.Project;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.session.edits.PartEdits;

/** What an edit and its undo cost the UI thread in a long list of elements, against EMF's own recorder. */
final class EditingBenchmark implements Benchmark {
    @Override
    public void run(List<String> arguments) throws Exception {
        System.out.println("elements  edit+undo (EMF's recorder)  copy (EMF's copier)  new positions, all in ms");
        for (int count : List.of(200_000, 10_000)) {
            var document = new Document(Structure.newProject());
            Design design = document.design();
            document.edit("Grow", () -> ((LinearLayout) design.getLayout()).setCount(count));
            ListEdits.convert(document);
            Project plain = EcoreUtil.copy(document.project());
            double own = Timing.median(3, 5, () -> {
                PartEdits.set(document, design.getSteering(), Literals.STEERING__THETA, 1.0);
                document.undo();
            });
            double emf = Timing.median(1, 3, () -> {
                var recorder = new ChangeRecorder(plain);
                plain.getDesigns().getFirst().getSteering().setTheta(1);
                recorder.endRecording().apply();
                recorder.dispose();
            });
            double positions = Timing.median(3, 5, () -> {
                document.redo();
                document.undo();
                document.placements();
            });
            double copy = Timing.median(5, 7, document::snapshot);
            double emfCopy = Timing.median(5, 7, () -> EcoreUtil.copy(design));
            System.out.printf(
                    Locale.ROOT,
                    "%8d %10.2f %16.1f %6.1f %14.1f %13.1f%n",
                    count,
                    1e3 * own,
                    1e3 * emf,
                    1e3 * copy,
                    1e3 * emfCopy,
                    1e3 * positions);
        }
    }
}
