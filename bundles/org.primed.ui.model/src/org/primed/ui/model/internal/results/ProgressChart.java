package org.primed.ui.model.internal.results;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToLongFunction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.ui.model.internal.report.Figures;
import org.primed.ui.model.internal.widgets.Kit;
import org.primed.ui.model.internal.widgets.Tint;

/** The counts of states over time. The queue, which is far shorter than the rest, has an axis of its own. */
final class ProgressChart {
    private static final Line QUEUED = new Line("Queued (right)", Tint.ORANGE, Statistics::queued);
    private static final List<Line> LINES = List.of(new Line("Found", Tint.BLUE, Statistics::generated),
            new Line("Distinct", Tint.GREEN, Statistics::distinct), QUEUED);

    private final Kit kit;
    private final Chart chart;

    private record Line(String name, Tint tint, ToLongFunction<Statistics> count) { }

    ProgressChart(Kit kit, Composite parent) {
        this.kit = kit;
        chart = Kit.named(new Chart(parent, SWT.NONE), "Progress chart");
        Kit.wide().hint(60, 190).applyTo(chart);
        chart.getTitle().setVisible(false);
        chart.getLegend().setPosition(SWT.BOTTOM);
        chart.getLegend().setFont(JFaceResources.getDialogFont());
        chart.getPlotArea().getControl().setData("org.eclipse.e4.ui.css.disabled", true);
        IAxis queueAxis = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
        queueAxis.setPosition(IAxis.Position.Secondary);
        for (var child : chart.getChildren()) {
            child.setData("org.eclipse.e4.ui.css.disabled", true);
        }
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getGrid().setStyle(axis == chart.getAxisSet().getYAxis(0) ? LineStyle.SOLID : LineStyle.NONE);
        }
        chart.getAxisSet().getXAxis(0).getTick().setTickMarkStepHint(90);
        chart.getAxisSet().getXAxis(0).getTick().setFormat(new TickFormat(seconds -> seconds < 60
                ? Figures.brief(seconds) + " s" : Figures.elapsed(Duration.ofSeconds((long) seconds))));
        for (IAxis axis : chart.getAxisSet().getYAxes()) {
            axis.getTick().setTickMarkStepHint(36);
            axis.getTick().setFormat(new TickFormat(Figures::brief));
        }
        for (Line line : LINES) {
            var series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, line.name());
            series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
            series.setLineWidth(2);
            series.setAntialias(SWT.ON);
        }
        series(QUEUED).setYAxisId(queueAxis.getId());
        Tint.followTheme(chart, this::recolour);
    }

    /** One sample makes no line, so the chart is hidden for a run that ends at once. */
    void show(List<Statistics> samples) {
        kit.show(chart, samples.size() > 1);
        if (samples.size() <= 1) {
            return;
        }
        chart.suspendUpdate(true);
        double[] times = samples.stream().mapToDouble(sample -> sample.elapsed().toMillis() / 1000.0).toArray();
        for (Line line : LINES) {
            boolean counted = line.count().applyAsLong(samples.getLast()) >= 0;
            series(line).setXSeries(times);
            series(line).setYSeries(samples.stream().mapToLong(line.count()).asDoubleStream().toArray());
            series(line).setVisible(counted);
            series(line).setVisibleInLegend(counted);
        }
        chart.getAxisSet().getXAxis(0).setRange(new Range(0, Math.max(0.05, times[times.length - 1])));
        chart.getAxisSet().getYAxis(0).setRange(new Range(0, Math.max(4, samples.getLast().generated() * 1.05)));
        long longestQueue = samples.stream().mapToLong(Statistics::queued).max().orElse(0);
        queueAxis().setRange(new Range(0, Math.max(4, longestQueue * 1.05)));
        queueAxis().getTick().setVisible(longestQueue >= 0);
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private IAxis queueAxis() {
        return chart.getAxisSet().getYAxis(series(QUEUED).getYAxisId());
    }

    private ILineSeries<?> series(Line line) {
        return (ILineSeries<?>) chart.getSeriesSet().getSeries(line.name());
    }

    private void recolour() {
        chart.getPlotArea().setBackground(chart.getBackground());
        chart.getLegend().setBackground(chart.getBackground());
        chart.getLegend().setForeground(Tint.MUTED.on(chart));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setForeground(Tint.MUTED.on(chart));
            axis.getGrid().setForeground(Tint.RULE.on(chart));
        }
        queueAxis().getTick().setForeground(QUEUED.tint().on(chart));
        LINES.forEach(line -> series(line).setLineColor(line.tint().on(chart)));
    }

    private static final class TickFormat extends NumberFormat {
        private final DoubleFunction<String> text;

        TickFormat(DoubleFunction<String> text) {
            this.text = text;
        }

        @Override
        public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
            return out.append(text.apply(number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
            return format((double) number, out, position);
        }

        /** SWTChart parses labels to drop those that rounding has made wrong; a failure keeps them all. */
        @Override
        public Number parse(String label, ParsePosition position) {
            position.setErrorIndex(0);
            return 0;
        }
    }
}
