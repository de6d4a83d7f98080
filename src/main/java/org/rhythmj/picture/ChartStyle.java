package org.rhythmj.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;
import org.rhythmj.measure.Bins;

/** The look that all charts share, and the parts that they are built from. Lengths are in hundredths of an inch. */
public final class ChartStyle {
    /** Axes and text. */
    public static final Color INK = new Color(0x222222);
    /** What belongs to no group, and remarks. */
    public static final Color GREY = new Color(0x777777);

    static final Font LABEL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font SMALL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    static final BasicStroke THIN = new BasicStroke(0.7f);
    static final double PANEL_GAP = 12;

    private static final Font TITLE_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    private static final BasicStroke LINE = new BasicStroke(0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    /** Okabe and Ito's colours for colour-blind readers, less yellow and black, then four of Paul Tol's muted ones. */
    private static final int[] COLORS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x999933, 0x332288, 0x117733
    };

    private ChartStyle() {}

    /** The colour of a series; they repeat after ten. */
    public static Color color(int series) {
        return new Color(COLORS[series % COLORS.length]);
    }

    /** A titled chart without a legend. */
    public static JFreeChart chart(String title, Plot plot) {
        JFreeChart chart = new JFreeChart(null, TITLE_FONT, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 2, 2, 18)); // the last tick label overhangs its axis
        if (!title.isEmpty()) {
            TextTitle heading = new TextTitle(printable(title), TITLE_FONT);
            heading.setPaint(INK);
            heading.setMaximumLinesToDisplay(2);
            heading.setPadding(0, 16, 4, 0);
            chart.setTitle(heading);
        }
        return chart;
    }

    /** An empty panel. One that goes into a {@link #stack} has no x axis of its own. */
    public static XYPlot panel(@Nullable ValueAxis x, ValueAxis y) {
        XYPlot plot = new XYPlot(null, x, y, null);
        plain(plot);
        return plot;
    }

    /** Holds panels one above the other, over one x axis. */
    public static CombinedDomainXYPlot stack(ValueAxis x) {
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(x);
        plain(stack);
        stack.setGap(PANEL_GAP);
        return stack;
    }

    private static void plain(XYPlot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        // None on the left: a stack's shared axis would ignore it and no longer match its panels.
        plot.setAxisOffset(new RectangleInsets(0, 0, 2, 0));
    }

    /** Draws a line through the points; NaN leaves a gap. */
    public static void addLine(XYPlot panel, String name, double[] x, double[] y, Color color) {
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries(name, new double[][] {x, y});
        XYLineAndShapeRenderer renderer = new LineRenderer();
        renderer.setSeriesPaint(0, color);
        renderer.setSeriesStroke(0, LINE);
        addSeries(panel, points, renderer);
    }

    /** Draws a bar from 0 over each bin. */
    public static void addBars(XYPlot panel, String name, Bins bins, double[] heights, Color color) {
        double[] starts =
                IntStream.range(0, bins.count()).mapToDouble(bins::edgeMs).toArray();
        double[] ends =
                IntStream.rangeClosed(1, bins.count()).mapToDouble(bins::edgeMs).toArray();
        DefaultIntervalXYDataset bars = new DefaultIntervalXYDataset();
        bars.addSeries(name, new double[][] {starts, starts, ends, heights, heights, heights});
        XYBarRenderer renderer = new XYBarRenderer(0.1);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, color);
        addSeries(panel, bars, renderer);
    }

    private static void addSeries(XYPlot panel, XYDataset data, XYItemRenderer renderer) {
        int index = panel.getDataset() == null ? 0 : panel.getDatasetCount();
        panel.setDataset(index, data);
        panel.setRenderer(index, renderer);
    }

    /** A panel that has nothing to show, and says why. */
    public static XYPlot emptyPanel(@Nullable ValueAxis x, String yLabel, String reason) {
        // The range holds no whole number, so the axis has no ticks.
        XYPlot panel = panel(x, new ChartAxis(yLabel, 0.1, 0.9).wholeNumbers());
        addMessage(panel, reason);
        return panel;
    }

    /** Writes a finding in the top right corner of a panel. */
    public static void addRemark(XYPlot panel, String remark) {
        TextTitle text = new TextTitle(printable(remark), SMALL_FONT);
        text.setPaint(INK);
        panel.addAnnotation(new XYTitleAnnotation(1, 1, text, RectangleAnchor.TOP_RIGHT));
    }

    /** Says in the middle of a panel why it is empty. */
    public static void addMessage(XYPlot panel, String message) {
        TextTitle text = new TextTitle(printable(message), LABEL_FONT);
        text.setPaint(GREY);
        panel.addAnnotation(new XYTitleAnnotation(0.5, 0.5, text));
    }

    /** Adds a line of small print, such as the bin width, under the chart. */
    public static void addCaption(JFreeChart chart, String caption) {
        TextTitle text = new TextTitle(printable(caption), SMALL_FONT);
        text.setPaint(GREY);
        text.setPosition(RectangleEdge.BOTTOM);
        text.setHorizontalAlignment(HorizontalAlignment.RIGHT);
        chart.addSubtitle(text);
    }

    /** Adds a legend above the panels, in the map's order. */
    public static void addLegend(JFreeChart chart, Map<String, Color> entries) {
        LegendItemCollection items = new LegendItemCollection();
        entries.forEach((name, color) -> items.add(
                new LegendItem(printable(name), null, null, null, new Rectangle2D.Double(-4, -4, 8, 8), color)));
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setItemFont(SMALL_FONT);
        legend.setItemPaint(INK);
        legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
        legend.setPosition(RectangleEdge.TOP);
        legend.setHorizontalAlignment(HorizontalAlignment.RIGHT);
        chart.addSubtitle(legend);
    }

    /** A user's text on one line and without the control characters that XML forbids. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
