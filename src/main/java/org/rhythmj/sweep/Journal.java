package org.rhythmj.sweep;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.rhythmj.error.InputException;
import org.rhythmj.error.RunException;
import org.rhythmj.io.OutputFolder;
import org.rhythmj.text.Numbers;
import org.rhythmj.text.TextFiles;

/**
 * The finished runs of a sweep on disk, a line each, appended as they finish. Each process has a file of its own. A line
 * ends in its checksum, so one that a kill or a full disk tore is told from a whole one, and its run is done again.
 */
public final class Journal implements AutoCloseable {
    public static final String FILE = "journal.tsv";
    private static final String SHARDS = "shards";

    /** Those of all processes, as patterns. */
    public static final List<String> FILES = List.of(FILE, SHARDS + "/journal-*-of-*.tsv");

    private static final String HEADER = "rhythmj journal\t1\t";
    private static final int FIXED_FIELDS = 4;

    private final Path file;
    private final FileChannel channel;

    /** Opens the shard's file for appending. The caller holds the shard's lock on the folder. */
    public Journal(Path folder, Shard shard, String fingerprint) {
        file = shard.equals(Shard.WHOLE)
                ? folder.resolve(FILE)
                : folder.resolve(SHARDS).resolve("journal-" + shard.number() + "-of-" + shard.count() + ".tsv");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
        try {
            long whole = wholeLines();
            if (whole > 0 && isIntact(lineAt(whole))) {
                // Only its line break is missing, and readers count its run as done.
                channel.position(channel.size());
                write("\n");
                return;
            }
            channel.truncate(whole).position(whole);
            if (whole == 0) {
                write(HEADER + fingerprint + "\n");
            }
        } catch (IOException e) {
            close();
            throw OutputFolder.failure(file, e);
        }
    }

    /** The bytes up to the last line break. */
    private long wholeLines() throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        long end = channel.size();
        while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
            end--;
        }
        return end;
    }

    private String lineAt(long position) throws IOException {
        byte[] rest = Channels.newInputStream(channel.position(position)).readAllBytes();
        return new String(rest, StandardCharsets.UTF_8).lines().findFirst().orElse("");
    }

    private static boolean isIntact(String line) {
        int end = line.lastIndexOf('\t');
        return end >= 0 && line.substring(end + 1).equals(checksum(line.substring(0, end)));
    }

    synchronized void append(List<RunResult> results) {
        StringBuilder lines = new StringBuilder();
        for (RunResult result : results) {
            StringBuilder line = new StringBuilder()
                    .append(result.run())
                    .append('\t')
                    .append(result.spikes())
                    .append('\t')
                    .append(Numbers.brief(result.seconds()))
                    .append('\t')
                    .append(result.failure());
            for (int series = 0; series < result.values().length; series++) {
                line.append('\t')
                        .append(Numbers.exact(result.values()[series]))
                        .append('\t')
                        .append(result.notes()[series]);
            }
            lines.append(line).append('\t').append(checksum(line.toString())).append('\n');
        }
        try {
            write(lines.toString());
        } catch (IOException e) {
            throw new RunException(
                    OutputFolder.failure(file, e).getMessage()
                            + ". The runs in the journal are kept: make room, and give the same command again",
                    e);
        }
    }

    private void write(String text) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        channel.force(false);
    }

    /** Adds the runs in all journals of a folder to the results. */
    public static void read(Path folder, String fingerprint, Results results) {
        read(folder, fingerprint, results.grid(), results::add);
    }

    /** Adds the runs of another folder's journals to the results, and those that are new to this journal too. */
    public void copyFrom(Path folder, String fingerprint, Results results) {
        List<RunResult> fresh = new ArrayList<>();
        read(folder, fingerprint, results.grid(), result -> {
            int before = results.finishedCount();
            results.add(result);
            if (results.finishedCount() > before) {
                fresh.add(result);
            }
        });
        append(fresh);
    }

    private static void read(Path folder, String fingerprint, Grid grid, Consumer<RunResult> sink) {
        try {
            for (Path file : files(folder)) {
                // Unlike Files.newBufferedReader, this one survives a character that was torn in half.
                try (BufferedReader lines =
                        new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
                    String header = lines.readLine();
                    if (header != null && !(HEADER + fingerprint).startsWith(header)) {
                        throw new InputException(
                                file + " is the journal of a different sweep; move it away, or choose another folder");
                    }
                    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                        parse(line, grid).ifPresent(sink);
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot read the journal in " + folder + ": " + TextFiles.reason(e), e);
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        List<Path> files = new ArrayList<>(List.of(folder.resolve(FILE)));
        if (Files.isDirectory(folder.resolve(SHARDS))) {
            try (Stream<Path> shards = Files.list(folder.resolve(SHARDS))) {
                shards.filter(file -> String.valueOf(file.getFileName()).matches("journal-.*\\.tsv"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files.stream().filter(Files::isRegularFile).toList();
    }

    private static Optional<RunResult> parse(String line, Grid grid) {
        if (!isIntact(line)) {
            return Optional.empty();
        }
        String[] fields = line.substring(0, line.lastIndexOf('\t')).split("\t", -1);
        int width = fields.length >= FIXED_FIELDS && fields[FIXED_FIELDS - 1].isEmpty()
                ? grid.series().size()
                : 0;
        if (fields.length != FIXED_FIELDS + 2 * width) {
            return Optional.empty();
        }
        try {
            double[] values = new double[width];
            String[] notes = new String[width];
            Arrays.setAll(values, series -> Double.parseDouble(fields[FIXED_FIELDS + 2 * series]));
            Arrays.setAll(notes, series -> fields[FIXED_FIELDS + 2 * series + 1]);
            return Optional.of(new RunResult(
                            Integer.parseInt(fields[0]),
                            Long.parseLong(fields[1]),
                            Double.parseDouble(fields[2]),
                            fields[3],
                            values,
                            notes))
                    .filter(result -> result.run() >= 0 && result.run() < grid.runs());
        } catch (NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
    }
}
