package org.rhythmj.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.rhythmj.data.SpikeTrains;
import org.rhythmj.data.Window;

class SpikesCsvTest {
    private static final Window SPAN = new Window("run", -1e13, 1e13);

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void spikesComeByTimeAndThenByPopulationAndCell(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<SpikeTrains> populations = new ArrayList<>();
        TreeMap<Long, List<String>> byNanosecond = new TreeMap<>();
        for (String population : List.of("zeta", "älpha")) {
            double[][] timesMs = new double[1 + random.nextInt(20)][];
            for (int cell = 0; cell < timesMs.length; cell++) {
                long[] nanoseconds = random.longs(random.nextInt(6), -20, 20)
                        .distinct()
                        .map(tick -> tick * 250_001)
                        .toArray();
                timesMs[cell] = LongStream.of(nanoseconds)
                        .mapToDouble(time -> time / 1e6)
                        .toArray();
                for (long time : nanoseconds) {
                    BigDecimal ms = BigDecimal.valueOf(time, 6).stripTrailingZeros();
                    byNanosecond
                            .computeIfAbsent(time, key -> new ArrayList<>())
                            .add(population + "," + cell + ","
                                    + ms.setScale(Math.max(1, ms.scale())).toPlainString());
                }
            }
            populations.add(SpikeTrains.of(population, SPAN, timesMs));
        }
        assertThat(lines(populations))
                .isEqualTo(byNanosecond.values().stream().flatMap(List::stream).toList());
    }

    @Test
    void timesRoundToSixDecimals() throws IOException {
        double[][] timesMs = {{-1e-9, 1e-6, 9.9999999, 100, 1_700_000_000_000.25}};
        assertThat(lines(List.of(SpikeTrains.of("a", SPAN, timesMs))))
                .containsExactly("a,0,0.0", "a,0,0.000001", "a,0,10.0", "a,0,100.0", "a,0,1700000000000.25");
    }

    @Test
    void silenceGivesTheHeaderAlone() throws IOException {
        assertThat(lines(List.of(SpikeTrains.of("a", SPAN, new double[][] {{}}))))
                .isEmpty();
    }

    private static List<String> lines(List<SpikeTrains> populations) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SpikesCsv.write(populations, out);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines.get(0)).isEqualTo("population,cell,time_ms");
        return lines.subList(1, lines.size());
    }
}
