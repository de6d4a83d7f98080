package org.rhythmj.fiji;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import ij.plugin.frame.PlugInFrame;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.rhythmj.io.Content;
import org.rhythmj.picture.Charts;

/** The charts of one report, a tab each, with zooming by mouse and buttons that save them for print. */
final class ChartWindow extends PlugInFrame {
    private static final long serialVersionUID = 1L;

    private final JTabbedPane tabs = new JTabbedPane();

    private ChartWindow(Map<String, JFreeChart> charts) {
        super(ReportDisplay.freeTitle("Charts"));
        charts.forEach((name, chart) -> tabs.addTab(name, panel(chart)));
        tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
        buttons.add(saveButton("Save PNG...", ".png", chart -> out -> Charts.writePng(chart, out)));
        buttons.add(saveButton("Save SVG...", ".svg", chart -> Content.text(out -> Charts.writeSvg(chart, out))));
        add(tabs, BorderLayout.CENTER);
        add(buttons, BorderLayout.SOUTH);
        // Esc and ImageJ's shortcuts work here as on its own windows.
        addKeyListener(IJ.getInstance());
        tabs.addKeyListener(IJ.getInstance());
        pack();
        WindowManager.addWindow(this);
    }

    /** Opens a window unless there is no chart: at the given place, or else at the right, clear of ImageJ's images. */
    static Optional<ChartWindow> open(Map<String, JFreeChart> charts, @Nullable Point place) {
        if (charts.isEmpty()) {
            return Optional.empty();
        }
        Supplier<ChartWindow> opening = () -> {
            ChartWindow window = new ChartWindow(charts);
            Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
            window.setLocation(
                    place != null
                            ? place
                            : new Point(
                                    screen.x + screen.width - window.getWidth(),
                                    screen.y + screen.height - window.getHeight()));
            window.setVisible(true);
            return window;
        };
        return Optional.of(EventThread.get(opening));
    }

    private static ChartPanel panel(JFreeChart chart) {
        ChartPanel panel = new ChartPanel(chart, true, false, true, true, true);
        panel.setPreferredSize(new Dimension(Charts.WIDTH, Charts.HEIGHT));
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        panel.setMouseWheelEnabled(true);
        return panel;
    }

    private JButton saveButton(String label, String ending, Function<JFreeChart, Content> content) {
        JButton button = new JButton(label);
        button.addKeyListener(IJ.getInstance());
        button.addActionListener(event -> FileChoice.save(
                this,
                tabs.getTitleAt(tabs.getSelectedIndex()) + ending,
                content.apply(((ChartPanel) tabs.getSelectedComponent()).getChart())));
        return button;
    }
}
