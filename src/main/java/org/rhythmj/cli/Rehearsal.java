package org.rhythmj.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.rhythmj.config.Config;
import org.rhythmj.data.SpikeTrains;
import org.rhythmj.data.Traces;
import org.rhythmj.data.Window;
import org.rhythmj.engine.DrawnNetwork;
import org.rhythmj.io.Content;
import org.rhythmj.io.RunRecord;
import org.rhythmj.io.recording.SpikesCsv;
import org.rhythmj.picture.Charts;
import org.rhythmj.picture.RasterChart;
import org.rhythmj.picture.RasterImage;
import org.rhythmj.picture.RasterRows;
import org.rhythmj.picture.TraceChart;
import org.rhythmj.picture.TraceImage;

/**
 * Goes through the steps of a run on a spare core, ahead of the real one and with no result. Most of the time that a short
 * run spends outside its time loop goes into loading classes and fonts, and into code that the JIT has not yet seen.
 */
final class Rehearsal {
    /** The JIT needs the spare core for the kernels first. */
    private static final int KERNEL_WARM_UP_MS = 120;

    private static final String SMALL_NETWORK = """
            format: 1
            parameters:
              drive: {value: 1, unit: uA/cm2, description: Drive}
            populations:
              cells: {size: 2, cell: rich2016/type1, drive: "uniform(0, drive)"}
            run: {duration: 1, dt: 0.05}
            measures: [rate]
            """;

    private static final CompletableFuture<Boolean> SAVING_IS_USEFUL = new CompletableFuture<>();
    private static final Thread THREAD = new Thread(Rehearsal::rehearse, "RhythmJ rehearsal");
    private static volatile boolean late;

    private Rehearsal() {}

    /** A user who limits the threads gets no further one. */
    static void beginIfUseful(String subcommand, List<String> arguments) {
        if (subcommand.equals("run")
                && Runtime.getRuntime().availableProcessors() > 1
                && arguments.stream().noneMatch(word -> word.matches("--threads(=.*)?|--help|-h"))) {
            THREAD.setDaemon(true);
            THREAD.setUncaughtExceptionHandler((thread, failure) -> {}); // left for the real run to report
            THREAD.start();
        }
    }

    private static void rehearse() {
        prepare();
        if (SAVING_IS_USEFUL.join()) {
            save();
        }
    }

    /** Tells how far the real time loop has come. */
    static void follow(double fraction) {
        if (fraction >= 1) {
            late = true;
        }
        if (late) {
            SAVING_IS_USEFUL.complete(false);
        } else if (fraction == 0 && THREAD.isAlive()) {
            SAVING_IS_USEFUL.completeOnTimeout(true, KERNEL_WARM_UP_MS, TimeUnit.MILLISECONDS);
        }
    }

    /** The JVM must not exit in the middle of native font code. */
    static void end() {
        follow(1);
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static void prepare() {
        Config config = Config.parse(SMALL_NETWORK, "rehearsal.yaml");
        DrawnNetwork network = new DrawnNetwork(config.resolve().network(), note -> {});
        RunRecord.fingerprint(config.toYaml());
        if (!late) {
            network.kernels();
        }
    }

    static void save() {
        double[][] timesMs = new double[100][];
        Arrays.setAll(
                timesMs,
                cell -> IntStream.range(0, 80)
                        .mapToDouble(spike -> 25 * spike + 0.07 * cell)
                        .toArray());
        SpikeTrains spikes = SpikeTrains.of("cells", new Window("run", 0, 2000), timesMs);
        List<RasterRows> rows = List.of(RasterRows.byIndex(spikes));
        double[] mv =
                IntStream.range(0, 5000).mapToDouble(sample -> sample % 100).toArray();
        Traces traces = new Traces("cells", "v", new int[] {0}, 0, 0.2, new double[][] {mv});
        List<Content> files = List.of(
                out -> Charts.writePng(RasterChart.of("Rehearsal", rows), out),
                out -> Charts.writePng(TraceChart.of("Rehearsal", List.of(traces)), out),
                out -> SpikesCsv.write(List.of(spikes), out),
                out -> RasterImage.of(rows).writeTiff(out),
                out -> TraceImage.of(traces).writeTiff(out));
        try {
            for (int file = 0; file < files.size() && !late; file++) {
                files.get(file).writeTo(OutputStream.nullOutputStream());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
