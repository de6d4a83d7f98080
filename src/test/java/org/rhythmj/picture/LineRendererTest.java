package org.rhythmj.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class LineRendererTest {
    private static final int RED = 0xFF0000;

    @Test
    void aLongLineInPrintLiesWhereTheSmoothedOneDoes() {
        int[] plain = pixels(4001, Charts.PRINT_SCALE);
        int[] smoothed = pixels(5, Charts.PRINT_SCALE);
        assertThat(Arrays.stream(plain).filter(LineRendererTest::isPink)).isEmpty();
        assertThat(IntStream.range(0, plain.length).filter(pixel -> plain[pixel] == RED))
                .hasSizeGreaterThan(1000)
                .allMatch(pixel -> smoothed[pixel] != 0xFFFFFF);
    }

    @Test
    void onAScreenItStaysSmooth() {
        assertThat(Arrays.stream(pixels(4001, 1)).filter(LineRendererTest::isPink))
                .isNotEmpty();
    }

    private static boolean isPink(int rgb) {
        return rgb >> 16 == 0xFF && (rgb & 0xFF) > 40 && (rgb & 0xFF) < 215;
    }

    /** One zigzag, whatever the number of its points. */
    private static int[] pixels(int points, int scale) {
        double[] x = IntStream.range(0, points)
                .mapToDouble(point -> 4.0 * point / (points - 1))
                .toArray();
        XYPlot panel = ChartStyle.panel(new ChartAxis("x", -1, 5), new ChartAxis("y", -1, 2));
        ChartStyle.addLine(
                panel,
                "line",
                x,
                Arrays.stream(x).map(at -> Math.abs(at % 2 - 1)).toArray(),
                new Color(RED));
        BufferedImage image = Charts.render(ChartStyle.chart("Zigzag", panel), 400, 300, scale);
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
    }
}
