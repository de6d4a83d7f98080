package org.rhythmj.cli;

import java.util.List;
import org.rhythmj.config.Config;
import org.rhythmj.engine.DrawnNetwork;
import org.rhythmj.io.RunRecord;

/**
 * Prepares a small network on a spare core, ahead of the real one and with no result. Most of the time before a short run's
 * time loop goes into loading classes, and into code that the JIT has not yet seen.
 */
final class Rehearsal {
    private static final String SMALL_NETWORK = """
            format: 1
            parameters:
              drive: {value: 1, unit: uA/cm2, description: Drive}
            populations:
              cells: {size: 2, cell: rich2016/type1, drive: "uniform(0, drive)"}
            run: {duration: 1, dt: 0.05}
            measures: [rate]
            """;

    private Rehearsal() {}

    /** A user who limits the threads gets no further one. */
    static void beginIfUseful(String subcommand, List<String> arguments) {
        if (subcommand.equals("run")
                && Runtime.getRuntime().availableProcessors() > 1
                && arguments.stream().noneMatch(word -> word.matches("--threads(=.*)?|--help|-h"))) {
            Thread thread = new Thread(Rehearsal::prepare, "RhythmJ rehearsal");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, failure) -> {}); // left for the real run to report
            thread.start();
        }
    }

    static void prepare() {
        Config config = Config.parse(SMALL_NETWORK, "rehearsal.yaml");
        DrawnNetwork network = new DrawnNetwork(config.resolve().network(), note -> {});
        RunRecord.fingerprint(config.toYaml());
        network.kernels();
    }
}
