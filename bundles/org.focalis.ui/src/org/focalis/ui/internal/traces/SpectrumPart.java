package org.focalis.ui.internal.traces;

import jakarta.annotation.PostConstruct;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.widgets.FigureHeader;
import org.focalis.ui.internal.widgets.SwtSurface;
import org.focalis.ui.internal.widgets.Widgets;

/** The spectrum of the selection. A drag zooms. */
public final class SpectrumPart {
    @PostConstruct
    public void create(Composite parent, Desk desk) {
        new Graph(Widgets.column(parent), desk);
    }

    private static final class Graph {
        private final FigureHeader header;
        private final org.eclipse.swtchart.Chart chart;
        private final ILineSeries<?> line;
        private Optional<Figure> figure = Optional.empty();
        private String message = "";
        private int pressed;

        Graph(Composite parent, Desk desk) {
            header = new FigureHeader(parent, desk, () -> show(figure, message));
            chart = Widgets.fill(new org.eclipse.swtchart.Chart(parent, SWT.NONE));
            chart.getTitle().setVisible(false);
            chart.getLegend().setVisible(false);
            line = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "density");
            line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
            line.setAntialias(SWT.ON);
            Control plot = chart.getPlotArea().getControl();
            plot.addListener(
                    SWT.MouseMove,
                    event -> header.hover(lines().map(lines -> value(lines, x().getDataCoordinate(event.x)))));
            plot.addListener(SWT.MouseExit, event -> header.hover(Optional.empty()));
            plot.addListener(SWT.MouseDown, event -> pressed = event.x);
            plot.addListener(SWT.MouseUp, event -> zoom(Math.min(pressed, event.x), Math.max(pressed, event.x)));
            plot.addListener(
                    SWT.Paint,
                    event -> SwtSurface.message(
                            event.gc,
                            new Rectangle(0, 0, plot.getSize().x, plot.getSize().y),
                            message,
                            desk.theme.get()));
            desk.theme.follow(chart, this::colour);
            Spectra.follow(chart, desk, Spectra::spectrum, this::show);
        }

        private IAxis x() {
            return chart.getAxisSet().getXAxis(0);
        }

        private IAxis y() {
            return chart.getAxisSet().getYAxis(0);
        }

        private Optional<Chart.Lines> lines() {
            return figure.map(shown -> (Chart.Lines) shown.chart());
        }

        private void colour(Theme theme) {
            chart.setBackground(theme.colour(Palette.PAPER));
            chart.getPlotArea().setBackground(theme.colour(Palette.PAPER));
            line.setLineColor(theme.colour(Palette.BRAND));
            for (IAxis axis : List.of(x(), y())) {
                axis.getTitle().setFont(Widgets.sized(chart, -1));
                axis.getTick().setFont(Widgets.sized(chart, -1));
                axis.getTitle().setForeground(theme.colour(Palette.MUTED));
                axis.getTick().setForeground(theme.colour(Palette.MUTED));
                axis.getTick()
                        .setFormat(new java.text.DecimalFormat(
                                "0.###", java.text.DecimalFormatSymbols.getInstance(Locale.ROOT)));
                axis.getGrid().setForeground(theme.colour(Palette.RULE));
            }
            y().getTick().setTickMarkStepHint(24);
            chart.redraw();
        }

        private static String value(Chart.Lines lines, double hertz) {
            Series series = lines.series().getFirst();
            int index = Math.clamp(Math.round(hertz / series.x()[0]) - 1, 0, series.x().length - 1);
            return Numbers.significant(series.x()[index], 4) + " Hz: " + Numbers.fixed(series.y()[index], 1) + " "
                    + lines.y().unit();
        }

        private void zoom(int from, int to) {
            if (to - from > 5 && figure.isPresent()) {
                x().setRange(new org.eclipse.swtchart.Range(x().getDataCoordinate(from), x().getDataCoordinate(to)));
                header.show(figure, true);
                chart.redraw();
            }
        }

        private void show(Optional<Figure> next, String otherwise) {
            figure = next.filter(made -> Arrays.stream(
                            ((Chart.Lines) made.chart()).series().getFirst().y())
                    .allMatch(Double::isFinite));
            message = next.isPresent() && figure.isEmpty() ? "The signal is flat here." : otherwise;
            header.show(figure, false);
            line.setVisible(figure.isPresent());
            for (IAxis axis : List.of(x(), y())) {
                axis.getTick().setVisible(figure.isPresent());
                axis.getTitle().setVisible(figure.isPresent());
                axis.getGrid().setStyle(figure.isPresent() ? LineStyle.DOT : LineStyle.NONE);
            }
            lines().ifPresent(lines -> {
                line.setXSeries(lines.series().getFirst().x());
                line.setYSeries(lines.series().getFirst().y());
                x().enableLogScale(true);
                x().setRange(new org.eclipse.swtchart.Range(
                        lines.x().min(), lines.x().max()));
                y().setRange(new org.eclipse.swtchart.Range(
                        lines.y().min(), lines.y().max()));
                x().getTitle().setText("Frequency (Hz)");
                y().getTitle().setText(lines.y().unit());
            });
            Widgets.describe(
                    chart, figure.map(made -> "Figure: " + made.title()).orElse(message));
            chart.redraw();
        }
    }
}
