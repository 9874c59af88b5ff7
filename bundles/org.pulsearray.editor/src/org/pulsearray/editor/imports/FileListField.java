package org.pulsearray.editor.imports;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.model.io.InputException;

/** A field for one path or for several, with buttons that browse for files and for a folder. */
final class FileListField {
    private static final String SEPARATOR = " | ";

    private final Text text;

    FileListField(Composite parent, boolean several, Runnable changed) {
        Composite row = Fields.row(parent, several ? 4 : 3);
        text = Fields.text(row, "File", changed);
        button(row, "&Browse…", () -> browse(several));
        if (several) {
            text.setMessage("a file, a folder, or files with | between them");
            button(row, "F&older…", () -> {
                if (new DirectoryDialog(text.getShell()).open() instanceof String chosen) {
                    text.setText(chosen);
                }
            });
        }
    }

    /** None if the field is blank. */
    List<Path> paths() throws InputException {
        var paths = new ArrayList<Path>();
        for (String part : text.getText().split("\\|")) {
            if (!part.isBlank()) {
                // A dash alone would stand for standard input.
                paths.add(Fields.path(part).toAbsolutePath());
            }
        }
        return paths;
    }

    /** A message with the files' names in place of their paths. */
    String withoutFolders(String message) {
        String shorter = message;
        for (String part : text.getText().split("\\|")) {
            String folder = new File(part.strip()).getAbsoluteFile().getParent();
            shorter = folder == null || folder.length() < 2 ? shorter : shorter.replace(folder + File.separator, "");
        }
        return shorter;
    }

    private void browse(boolean several) {
        var dialog = new FileDialog(text.getShell(), several ? SWT.OPEN | SWT.MULTI : SWT.OPEN);
        if (dialog.open() != null) {
            // Port 2 comes before port 10.
            text.setText(Stream.of(dialog.getFileNames())
                    .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                    .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
                    .collect(Collectors.joining(SEPARATOR)));
        }
    }

    private static void button(Composite row, String label, Runnable action) {
        var button = new Button(row, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, _ -> action.run());
    }
}
