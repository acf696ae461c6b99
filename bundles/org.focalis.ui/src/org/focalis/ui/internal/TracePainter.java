package org.focalis.ui.internal;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Ticks;

/** Draws what surrounds and marks a page of traces: names, time, scale, events and annotations. */
record TracePainter(GC gc, TracePage page) {
    static final int NAMES_WIDTH = 104;
    static final int AXIS_HEIGHT = 24;
    static final int SCALE_WIDTH = 26;

    private static final int TICK_SPACING = 110;
    private static final int SCALE_BAR_PIXELS = 18;

    private int x(double time) {
        return NAMES_WIDTH + (int) Math.round(Math.clamp(page.x(time), 0, page.width()));
    }

    void names() {
        List<Channel> channels = page.recording().header().channels();
        gc.setClipping(0, 0, NAMES_WIDTH - 4, page.height());
        for (int row = 0; row < page.rows(); row++) {
            Channel channel = channels.get(page.first() + row);
            String name = Words.printable(channel.name())
                    + channel.fault()
                            .map(fault -> " (" + fault + ")")
                            .orElse(channel.isVoltage() ? "" : " (" + channel.unit() + ")");
            Point size = gc.stringExtent(name);
            gc.setForeground(Branding.colour(TracePage.colourOf(channels, page.first() + row)));
            gc.drawString(
                    name,
                    Math.max(2, NAMES_WIDTH - 8 - size.x),
                    (int) ((row + 0.5) * page.rowHeight()) - size.y / 2,
                    true);
        }
        gc.setClipping((Rectangle) null);
    }

    void timeAxis() {
        double step = Ticks.step(page.span().duration() * TICK_SPACING / page.width());
        gc.setForeground(Branding.colour(Palette.MUTED));
        gc.drawLine(NAMES_WIDTH, page.height(), NAMES_WIDTH + page.width(), page.height());
        page.recording()
                .header()
                .start()
                .map(start -> DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT)
                        .format(start.plusNanos((long) (page.span().onset() * 1e9))))
                .ifPresent(clock -> gc.drawString(clock, 6, page.height() + 4, true));
        for (long n = (long) Math.ceil(page.span().onset() / step - 1e-9);
                n * step < page.span().end();
                n++) {
            String label = Numbers.rounded(n * step, 3) + " s";
            int x = x(n * step);
            int width = gc.stringExtent(label).x;
            gc.drawLine(x, page.height(), x, page.height() + 4);
            gc.drawString(label, Math.min(x - width / 2, NAMES_WIDTH + page.width() - width), page.height() + 4, true);
        }
    }

    /** The stage at the page's start, in the top right corner. */
    void stages(Hypnogram hypnogram) {
        String stage = hypnogram.bouts().stream()
                .filter(bout -> bout.span().contains(page.span().onset()) && bout.stage() != SleepStage.UNSCORED)
                .map(bout -> bout.stage().id())
                .findFirst()
                .orElse("?");
        gc.setForeground(Branding.colour(Palette.BRAND));
        gc.drawString(stage, NAMES_WIDTH + page.width() + 3, 2, true);
    }

    void scaleBar() {
        double microvolts = Ticks.step(SCALE_BAR_PIXELS * page.microvoltsPerPixel());
        int length = (int) Math.round(microvolts / page.microvoltsPerPixel());
        String label = Numbers.significant(microvolts, 3) + " µV";
        int left = NAMES_WIDTH + page.width() + 4;
        gc.setBackground(Branding.colour(Palette.INK));
        gc.fillRectangle(left, page.height() - 12 - length, 2, length);
        gc.setForeground(Branding.colour(Palette.INK));
        SwtSurface.drawTurned(gc, label, left + 4 + gc.getFontMetrics().getAscent(), page.height() - 12, true);
    }

    /** Where an event lies, if it is on the page; never too narrow to see. */
    static Optional<Rectangle> place(TracePage page, Row event, List<String> names) {
        double onset = event.get(Standard.ONSET);
        double end = onset + event.find(Standard.DURATION).orElse(0.0);
        int row = names.indexOf(event.get(Standard.CHANNEL)) - page.first();
        if (end < page.span().onset() || onset > page.span().end() || row < 0 || row >= page.rows()) {
            return Optional.empty();
        }
        int left = NAMES_WIDTH + (int) Math.max(0, page.x(onset));
        int width = Math.max(5, NAMES_WIDTH + (int) Math.min(page.width(), page.x(end)) - left);
        return Optional.of(new Rectangle(left, (int) (row * page.rowHeight()), width, (int) page.rowHeight()));
    }

    void event(Rectangle place, boolean selected) {
        gc.setBackground(Branding.colour(Palette.MARKED));
        gc.setAlpha(70);
        gc.fillRectangle(place);
        gc.setAlpha(255);
        gc.fillRectangle(place.x, place.y + place.height - 3, place.width, 3);
        if (selected) {
            gc.setForeground(Branding.colour(Palette.MARKED));
            gc.drawRectangle(place.x - 3, place.y - 3, place.width + 5, place.height + 5);
        }
    }

    /** A text that would run into the one before it is left out; its line stays. */
    void annotations() {
        int free = 0;
        gc.setForeground(Branding.colour(Palette.series(2)));
        gc.setBackground(Branding.colour(0xFFFFFF));
        for (Annotation mark : page.recording().header().annotations()) {
            if (page.span().contains(mark.onset())) {
                int x = x(mark.onset());
                gc.setAlpha(110);
                gc.drawLine(x, 0, x, page.height());
                gc.setAlpha(255);
                if (x >= free) {
                    String text = Words.printable(mark.text());
                    gc.drawString(text, x + 3, 0, false);
                    free = x + gc.stringExtent(text).x + 8;
                }
            }
        }
    }
}
