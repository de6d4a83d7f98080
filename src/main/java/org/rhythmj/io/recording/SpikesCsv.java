package org.rhythmj.io.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rhythmj.data.SpikeTrains;
import org.rhythmj.io.Content;
import org.rhythmj.io.Csv;

/** Writes spikes.csv: every spike by time, and at equal times by population and cell. Times have up to six decimals. */
public final class SpikesCsv {
    private static final long TICKS_PER_MS = 1_000_000;

    /** A sign, the digits of a long, the point, six decimals and the line break. */
    private static final int LONGEST_TIME = 1 + 19 + 1 + 6 + 1;

    private SpikesCsv() {}

    /** Steps through the spikes of one cell. */
    private static final class Cursor {
        /** The population and the cell, and room for a time. */
        final byte[] line;

        private final SpikeTrains spikes;
        private final int cell;
        private int spike;

        Cursor(String populationField, SpikeTrains spikes, int cell) {
            this.spikes = spikes;
            this.cell = cell;
            byte[] prefix =
                    (populationField + "," + Csv.field(spikes.cellName(cell)) + ",").getBytes(StandardCharsets.UTF_8);
            line = Arrays.copyOf(prefix, prefix.length + LONGEST_TIME);
        }

        /** Infinite after the last. */
        double nextTimeMs() {
            return spike < spikes.spikeCount(cell) ? spikes.timeMs(cell, spike++) : Double.POSITIVE_INFINITY;
        }
    }

    /** spikes.csv and, if it is wanted, the same as SONATA. */
    public static Map<String, Content> files(List<SpikeTrains> populations, boolean sonata) {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("spikes.csv", out -> write(populations, out));
        if (sonata) {
            files.put("spikes.h5", Sonata.content(populations));
        }
        return files;
    }

    public static void write(List<SpikeTrains> populations, OutputStream out) throws IOException {
        List<Cursor> cursors = new ArrayList<>();
        for (SpikeTrains spikes : populations) {
            String population = Csv.field(spikes.population());
            for (int cell = 0; cell < spikes.size(); cell++) {
                if (spikes.spikeCount(cell) > 0) {
                    cursors.add(new Cursor(population, spikes, cell));
                }
            }
        }
        Tournament next = new Tournament(cursors.size());
        for (int rank = 0; rank < cursors.size(); rank++) {
            next.set(rank, cursors.get(rank).nextTimeMs());
        }
        out.write("population,cell,time_ms\n".getBytes(StandardCharsets.UTF_8));
        while (next.earliest() < Double.POSITIVE_INFINITY) {
            Cursor cursor = cursors.get(next.winner());
            out.write(cursor.line, 0, putTime(next.earliest(), cursor.line, cursor.line.length - LONGEST_TIME));
            next.set(next.winner(), cursor.nextTimeMs());
        }
    }

    /** Puts the time and a line break at the start, and returns where they end. */
    private static int putTime(double timeMs, byte[] line, int start) {
        long whole = (long) Math.abs(timeMs); // apart from the fraction, so that clock times do not overflow
        long ticks = Math.round((Math.abs(timeMs) - whole) * TICKS_PER_MS);
        int at = start;
        if (timeMs < 0 && whole + ticks > 0) {
            line[at++] = '-';
        }
        int point = putDigits(whole + ticks / TICKS_PER_MS, line, at);
        int end = putDigits(TICKS_PER_MS + ticks % TICKS_PER_MS, line, point);
        line[point] = '.'; // in place of the 1 that kept the leading zeros
        while (end > point + 2 && line[end - 1] == '0') {
            end--;
        }
        line[end] = '\n';
        return end + 1;
    }

    private static int putDigits(long number, byte[] line, int start) {
        int end = start + 1;
        for (long rest = number; rest > 9; rest /= 10) {
            end++;
        }
        long rest = number;
        for (int at = end - 1; at >= start; at--, rest /= 10) {
            line[at] = (byte) ('0' + rest % 10);
        }
        return end;
    }
}
