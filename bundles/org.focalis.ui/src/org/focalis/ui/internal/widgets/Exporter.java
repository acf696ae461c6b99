package org.focalis.ui.internal.widgets;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.focalis.core.InputException;
import org.focalis.core.figure.Figure;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.engine.Exports;
import org.focalis.reports.drawing.ChartTable;
import org.focalis.reports.drawing.FigureSheet;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Theme;

/** Asks where a table or a figure is to go, and writes it in the background. */
public record Exporter(Desk desk) {
    /** Pixels for a point: 216 to the inch. */
    private static final double PNG_SCALE = 3;

    public void offer(Menu menu, Figure figure) {
        Widgets.item(
                menu,
                "Picture (PNG)…",
                () -> target(figure.title(), "png").ifPresent(file -> {
                    ImageLoader loader = new ImageLoader();
                    loader.data = new ImageData[] {picture(figure)};
                    write(file, () -> {
                        ByteArrayOutputStream png = new ByteArrayOutputStream();
                        loader.save(png, SWT.IMAGE_PNG);
                        Exports.bytes(png.toByteArray(), file);
                    });
                }));
        Widgets.item(
                menu,
                "Drawing (SVG)…",
                () -> target(figure.title(), "svg")
                        .ifPresent(file -> write(
                                file,
                                () -> Exports.bytes(FigureSheet.svg(figure).getBytes(StandardCharsets.UTF_8), file))));
        offer(menu, figure.title(), ChartTable.SCHEMA, rows -> ChartTable.forEach(figure, rows));
    }

    public void offer(Menu menu, String name, Schema schema, Consumer<Consumer<Row>> rows) {
        for (String ending : List.of("xlsx", "tsv")) {
            Widgets.item(
                    menu,
                    "Table (" + ending.toUpperCase(Locale.ROOT) + ")…",
                    () -> target(name, ending).ifPresent(file -> write(file, () -> Exports.table(schema, rows, file))));
        }
    }

    private Optional<Path> target(String name, String extension) {
        return Choosers.target(name, extension).filter(this::isFree).filter(Choosers::mayWrite);
    }

    /** Whether it is none of the files that the study rests on. */
    public boolean isFree(Path file) {
        Path target = file.toAbsolutePath().normalize();
        boolean taken = desk.patient
                        .study
                        .get()
                        .filter(study -> Stream.of("results", "tables")
                                .map(study.folder()::resolve)
                                .anyMatch(target::startsWith))
                        .isPresent()
                || desk.patient.contents.get().recordings().stream()
                        .flatMap(source -> source.files().stream())
                        .map(Path::of)
                        .anyMatch(target::startsWith)
                || desk.patient.shown.get().stream()
                        .flatMap(shown -> shown.header().files().stream())
                        .anyMatch(input -> input.toAbsolutePath().normalize().equals(target));
        if (taken) {
            Problems.dialog("Cannot export")
                    .accept(new InputException(
                            file,
                            "it lies among the study's recordings or results, which are never changed",
                            "Choose another place"));
        }
        return !taken;
    }

    private static ImageData picture(Figure figure) {
        Image image = new Image(Display.getCurrent(), (int) (PNG_SCALE * FigureSheet.WIDTH), (int)
                (PNG_SCALE * FigureSheet.height(figure)));
        GC gc = new GC(image);
        try (SwtSurface surface = new SwtSurface(gc, PNG_SCALE, new Theme(false))) {
            FigureSheet.draw(figure, surface);
        } finally {
            gc.dispose();
        }
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    private void write(Path file, Runnable work) {
        desk.activity.exporting.run(
                "Writing " + file.getFileName(),
                _ -> work.run(),
                () -> desk.activity.message.set("Wrote " + file),
                Problems.dialog("Cannot export"));
    }
}
