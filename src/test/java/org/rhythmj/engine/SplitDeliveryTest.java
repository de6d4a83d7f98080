package org.rhythmj.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmj.config.Config;

class SplitDeliveryTest {
    private static final int CELLS = 2003;

    @TempDir
    private Path folder;

    private Connections connections(String wiring, String delay) throws IOException {
        Path file = Files.writeString(folder.resolve("network.yaml"), """
                format: 1
                populations: {e: {size: %d, cell: classic/lif}}
                projections:
                  ee: {from: e, to: e, wiring: %s, weight: 'uniform(0, 1)', delay: '%s', synapse: {type: impulse}}
                run: {duration: 10, dt: 0.1}
                """.formatted(CELLS, wiring, delay));
        DrawnNetwork drawn =
                new DrawnNetwork(Config.load(file.toString()).resolve().network(), note -> {});
        return drawn.connections.get(0);
    }

    @ParameterizedTest
    @CsvSource({"{in_degree: 600}, 2", "{probability: 0.3}, 7", "all_to_all, 3", "{in_degree: 600}, 64"})
    void thePartsShareNoTargetAndAddUpToTheLastBit(String wiring, int threads) throws IOException {
        Connections connections = connections(wiring, "1");
        SplitDelivery split = SplitDelivery.of(connections, threads).orElseThrow();
        double[] expected = new double[CELLS];
        double[] sums = new double[CELLS];
        new Random(1).ints(300, 0, CELLS).forEach(source -> {
            for (int synapse = connections.first[source]; synapse < connections.first[source + 1]; synapse++) {
                expected[connections.targets[synapse]] += connections.weight(synapse);
            }
            split.queue(source, sums);
        });
        double[] gathered = new double[CELLS];
        for (int part = 0; part < threads; part++) {
            Arrays.fill(sums, 0);
            split.spread(part);
            for (int cell = 0; cell < CELLS; cell++) {
                if (sums[cell] != 0) {
                    assertThat(gathered[cell]).isZero();
                    gathered[cell] = sums[cell];
                }
            }
        }
        assertThat(gathered).isEqualTo(expected);
    }

    @Test
    void synapsesWithTheirOwnDelaysAreNotSplit() throws IOException {
        assertThat(SplitDelivery.of(connections("{in_degree: 600}", "uniform(1, 2)"), 2))
                .isEmpty();
    }

    @Test
    void aListIsNotSplit() throws IOException {
        StringBuilder edges = new StringBuilder("source,target\n");
        for (int source = 0; source < CELLS; source++) {
            for (int target = 600; target > 0; target--) {
                edges.append(source).append(',').append(3 * target).append('\n');
            }
        }
        Files.writeString(folder.resolve("edges.csv"), edges);
        assertThat(SplitDelivery.of(connections("{edges: edges.csv}", "1"), 2)).isEmpty();
    }
}
