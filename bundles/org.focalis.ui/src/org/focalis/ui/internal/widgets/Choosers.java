package org.focalis.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.focalis.core.io.Companions;
import org.focalis.engine.Catalog;
import org.focalis.ui.internal.state.Problems;

/** The system's file dialogs. Each starts where the last one ended. */
public final class Choosers {
    private static final String TABLES = "*.tsv;*.csv;*.txt;*.xlsx";
    private static String lastFolder = Path.of("").toAbsolutePath().toString();

    private Choosers() {}

    /** Several files are runs of one recording. */
    public static List<Path> recordings(Catalog catalog, String title) {
        return open(
                title,
                "Recordings",
                catalog.formats().stream()
                        .flatMap(format -> format.instance().extensions().stream())
                        .distinct()
                        .map(ending -> "*." + ending)
                        .collect(Collectors.joining(";")),
                SWT.MULTI);
    }

    public static Optional<Path> table(String title) {
        return open(title, "Tables", TABLES, SWT.NONE).stream().findFirst();
    }

    public static Optional<Path> hypnogram() {
        return open("Choose the hypnogram", "Hypnograms", TABLES + ";*.xml;*.edf", SWT.NONE).stream()
                .findFirst();
    }

    public static Optional<Path> file(String title) {
        return open(title, "Files", "*", SWT.NONE).stream().findFirst();
    }

    private static List<Path> open(String title, String kind, String patterns, int style) {
        FileDialog dialog = new FileDialog(Problems.window(), SWT.OPEN | style);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        dialog.setFilterNames(new String[] {kind, "All files"});
        dialog.setFilterExtensions(new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
        if (dialog.open() == null) {
            return List.of();
        }
        lastFolder = dialog.getFilterPath();
        return Arrays.stream(dialog.getFileNames())
                .sorted()
                .map(Path.of(lastFolder)::resolve)
                .toList();
    }

    public static Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Problems.window());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A file that ends as asked. It may exist; see {@link #mayWrite}. */
    public static Optional<Path> target(String name, String extension) {
        FileDialog dialog = new FileDialog(Problems.window(), SWT.SAVE);
        dialog.setText("Export as " + extension.toUpperCase(Locale.ROOT));
        dialog.setFilterPath(lastFolder);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        String safe = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        dialog.setFileName(safe.substring(0, Math.min(80, safe.length())) + "." + extension);
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(_ -> lastFolder = dialog.getFilterPath());
        return chosen.map(file -> Companions.extension(file).equals(extension)
                ? file
                : file.resolveSibling(file.getFileName() + "." + extension));
    }

    public static boolean mayWrite(Path file) {
        return !Files.exists(file)
                || MessageDialog.openConfirm(
                        Problems.window(),
                        "Replace the file?",
                        Problems.literal(file + " exists already. Replace it?"));
    }
}
