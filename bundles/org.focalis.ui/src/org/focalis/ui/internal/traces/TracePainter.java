package org.focalis.ui.internal.traces;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.sleep.SleepStage;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Ticks;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.state.TimeText;
import org.focalis.ui.internal.widgets.SwtSurface;

/** Draws what surrounds a page of traces: names, time, gaps and scale. */
record TracePainter(GC gc, DrawnPage drawn, Desk desk) {
    private static final int SCALE_BAR_PIXELS = 18;
    private static final int LEAST_POINTS = 7;
    private static final int MOST_TICKS = 15;

    static String name(Channel channel) {
        return Words.printable(channel.name())
                + channel.fault()
                        .map(fault -> " (" + fault + ")")
                        .orElse(TracePage.isToScale(channel) ? "" : " (fitted)");
    }

    private Theme theme() {
        return drawn.page().theme();
    }

    void frame() {
        if (drawn.title().isEmpty()) {
            names();
            corner();
        }
        timeAxis();
        breaks();
        scaleBar();
    }

    /** Where the rows are too thin even for small letters, names stand in two columns, and then some are left out; the pointer tells them. */
    private void names() {
        TracePage page = drawn.page();
        Font plain = gc.getFont();
        FontData letters = plain.getFontData()[0];
        double rowHeight = (double) drawn.area().height / page.rows();
        int points = Math.max(LEAST_POINTS, Math.min(letters.getHeight(), (int)
                (letters.getHeight() * 1.2 * rowHeight / gc.getFontMetrics().getHeight())));
        gc.setFont(JFaceResources.getResources()
                .create(FontDescriptor.createFrom(letters).setHeight(points)));
        int every = (int) Math.ceil(0.75 * gc.getFontMetrics().getHeight() / rowHeight);
        int[] colours = theme().electrodes(page.recording().header().channels());
        gc.setClipping(0, 0, drawn.area().x - 3, bottom() + TraceCanvas.AXIS_HEIGHT);
        gc.setBackground(theme().colour(Palette.HIGHLIGHT));
        desk.viewer
                .pick
                .get()
                .map(pick -> drawn.rows().get(pick.channel()))
                .ifPresent(row ->
                        gc.fillRectangle(0, drawn.top(row), drawn.area().x, drawn.top(row + 1) - drawn.top(row)));
        int half = (drawn.area().x - 4) / 2;
        boolean staggered = every > 1
                && IntStream.range(0, page.rows())
                        .mapToObj(row -> name(page.channel(row)))
                        .max(Comparator.comparingInt(String::length))
                        .filter(longest -> gc.stringExtent(longest).x < half)
                        .isPresent();
        int step = staggered ? Math.ceilDiv(every, 2) : every;
        for (int row = 0; row < page.rows(); row += step) {
            String name = name(page.channel(row));
            Point size = gc.stringExtent(name);
            gc.setForeground(Theme.rgb(colours[page.first() + row]));
            gc.drawString(
                    name,
                    Math.max(0, drawn.area().x - 5 - size.x - (staggered && row / step % 2 == 1 ? half : 0)),
                    (drawn.top(row) + drawn.top(row + 1) - size.y) / 2,
                    true);
        }
        gc.setClipping((Rectangle) null);
        gc.setFont(plain);
    }

    /** The sleep stage above the names, and the date under them. */
    private void corner() {
        Span span = drawn.page().span();
        gc.setForeground(theme().colour(Palette.BRAND));
        desk.patient
                .shown
                .get()
                .flatMap(Shown::hypnogram)
                .ifPresent(hypnogram -> gc.drawString(
                        hypnogram.bouts().stream()
                                .filter(bout -> bout.span().contains(span.onset() + span.duration() / 2)
                                        && bout.stage() != SleepStage.UNSCORED)
                                .map(bout -> "Stage " + bout.stage().id())
                                .findFirst()
                                .orElse("Unscored"),
                        4,
                        2,
                        true));
        gc.setForeground(theme().colour(Palette.MUTED));
        desk.viewer.times().date(span.onset()).ifPresent(date -> gc.drawString(date, 3, bottom() + 4, true));
    }

    private int bottom() {
        return drawn.area().y + drawn.area().height;
    }

    private void timeAxis() {
        Rectangle area = drawn.area();
        Span span = drawn.page().span();
        TimeText times = desk.viewer.times();
        gc.setForeground(theme().colour(Palette.MUTED));
        gc.setBackground(theme().colour(Palette.MUTED));
        gc.drawLine(area.x, bottom(), area.x + area.width, bottom());
        gc.setAlpha(36);
        times.ticks(span, MOST_TICKS).forEach(tick -> gc.fillRectangle(drawn.x(tick.time()), area.y, 1, area.height));
        gc.setAlpha(255);
        int free = area.x;
        for (TimeText.Tick tick : times.ticks(
                span,
                Math.clamp(
                        area.width / (gc.stringExtent(times.of(span.end(), span.duration() < 5 ? 2 : 0)).x + 16.0),
                        2,
                        MOST_TICKS))) {
            int x = drawn.x(tick.time());
            int width = gc.stringExtent(tick.label()).x;
            int left = Math.max(
                    area.x, Math.min(x - width / 2, area.x + area.width + TraceCanvas.SCALE_WIDTH - 8 - width));
            gc.drawLine(x, bottom(), x, bottom() + 4);
            if (left >= free) {
                gc.drawString(tick.label(), left, bottom() + 4, true);
                free = left + width + 6;
            }
        }
    }

    /** A line at each end of a gap, which shows one that is too short to shade, or whose length is not known. */
    private void breaks() {
        List<Span> segments = desk.patient.shown.get().map(Shown::segments).orElse(List.of());
        Span page = drawn.page().span();
        gc.setForeground(theme().colour(Palette.MUTED));
        gc.setLineStyle(SWT.LINE_DASH);
        for (int i = 1; i < segments.size(); i++) {
            Span gap = new Span(
                    Math.min(segments.get(i - 1).end(), segments.get(i).onset()),
                    segments.get(i).onset());
            DoubleStream.of(gap.onset(), gap.end())
                    .filter(page::contains)
                    .mapToInt(drawn::x)
                    .forEach(x -> gc.drawLine(x, drawn.area().y, x, bottom()));
            gap.overlap(page).ifPresent(seen -> centred("No signal for " + Numbers.duration(gap.duration()), seen));
        }
        gc.setLineStyle(SWT.LINE_SOLID);
        if (IntStream.range(0, drawn.page().rows())
                .noneMatch(row ->
                        drawn.page().filter().fits(drawn.page().channel(row).rate()))) {
            centred("Nothing passes this filter.", page);
        }
    }

    private void centred(String words, Span within) {
        int room = drawn.x(within.end()) - drawn.x(within.onset()) - gc.stringExtent(words).x;
        if (room > 0) {
            gc.drawString(words, drawn.x(within.onset()) + room / 2, drawn.area().y + drawn.area().height / 2, true);
        }
    }

    private void scaleBar() {
        double microvolts = Ticks.step(SCALE_BAR_PIXELS * drawn.microvolts());
        int length = (int) Math.round(microvolts / drawn.microvolts());
        int left = drawn.area().x + drawn.area().width + 4;
        gc.setBackground(theme().colour(Palette.INK));
        gc.fillRectangle(left, bottom() - 6 - length, 2, length);
        gc.setForeground(theme().colour(Palette.INK));
        String label = Numbers.significant(microvolts, 3) + " µV, "
                + (drawn.page().microvoltsPerPixel() > 0 ? "positive" : "negative") + " up"
                + (drawn.title().isEmpty() ? "" : ", " + drawn.title());
        SwtSurface.drawTurned(gc, label, left + 4 + gc.getFontMetrics().getAscent(), bottom() - 6, true);
    }
}
