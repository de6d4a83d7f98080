package org.rhythmj.picture;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.graphics2d.svg.SVGGraphics2D;

/**
 * Draws each series as one line. At the resolution of print, a line of very many points goes without antialiasing, which
 * cannot be seen there and would take longer than all the rest of the chart.
 */
final class LineRenderer extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SMOOTHED_POINTS = 1000;

    LineRenderer() {
        super(true, false);
        setDrawSeriesLineAsPath(true);
    }

    @Override
    protected void drawFirstPassShape(Graphics2D g2, int pass, int series, int item, Shape shape) {
        double scale = g2.getTransform().getScaleX();
        if (item < MOST_SMOOTHED_POINTS
                || scale < Charts.PRINT_SCALE
                || g2 instanceof SVGGraphics2D
                || !(getItemStroke(series, item) instanceof BasicStroke stroke)) {
            super.drawFirstPassShape(g2, pass, series, item, shape);
            return;
        }
        Graphics2D plain = (Graphics2D) g2.create();
        plain.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        plain.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        // In whole pixels, or lines of one width would come out in two.
        float width = (float) (PixelLayer.wholePixels(stroke.getLineWidth() * scale) / scale);
        plain.setStroke(new BasicStroke(
                width,
                stroke.getEndCap(),
                stroke.getLineJoin(),
                stroke.getMiterLimit(),
                stroke.getDashArray(),
                stroke.getDashPhase()));
        plain.setPaint(getItemPaint(series, item));
        plain.draw(shape);
        plain.dispose();
    }
}
