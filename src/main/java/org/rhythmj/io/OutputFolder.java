package org.rhythmj.io;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.rhythmj.error.InputException;
import org.rhythmj.error.RunException;
import org.rhythmj.parallel.Team;
import org.rhythmj.text.Spelling;
import org.rhythmj.text.TextFiles;

/**
 * The folder of one job, claimed before the work begins. Files are written under hidden names and then renamed, with
 * run.json last, so that nothing looks finished that is not.
 */
public final class OutputFolder implements AutoCloseable {
    /** Files by which a folder is known to hold results, or a config that must not be written over. */
    private static final List<String> TELLTALES = List.of(RunRecord.FILE, "config.yaml", "measures.csv", "spikes.csv");

    private static final Path RESULTS = Path.of("results");
    private static final String STAGED = ".part";

    private final Path folder;
    private final String fingerprint;
    private final boolean overwrite;
    private final FolderLock lock;
    private Consumer<String> notes = note -> {};

    /** The folders that were made for this job, innermost first. They go again if they stay empty. */
    private final List<Path> created = new ArrayList<>();

    /** Claims the folder. It is refused if it is in use, or holds other results and {@code overwrite} is not set. */
    public OutputFolder(Path folder, String fingerprint, boolean overwrite) {
        this(folder, fingerprint, overwrite, 0);
    }

    /** Claims one part of the folder, counted from 1, so that other processes can work on other parts; 0 is the whole. */
    public OutputFolder(Path folder, String fingerprint, boolean overwrite, int part) {
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.overwrite = overwrite;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("the output folder " + folder + " is a file");
        }
        refuseOthers(TELLTALES);
        try {
            for (Path missing = folder.toAbsolutePath();
                    missing != null && Files.notExists(missing);
                    missing = missing.getParent()) {
                created.add(missing);
            }
            Files.createDirectories(folder);
            lock = new FolderLock(folder, part);
        } catch (IOException e) {
            throw new InputException("cannot write to the output folder " + folder + ": " + TextFiles.reason(e), e);
        }
        if (part == 0) {
            removeStagedFiles();
        }
    }

    /** Those that a killed job left. With the whole folder locked, no other job is writing any. */
    private void removeStagedFiles() {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (file.getName().matches("\\..+\\.[0-9a-f]{12,16}\\" + STAGED)) {
                deleteIfPossible(file.toPath());
            }
        }
    }

    /** Makes and claims a new folder under {@code results}, named after the job and the time. */
    public static OutputFolder fresh(String stem, String fingerprint) {
        String time = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        boolean isFirst = Files.notExists(RESULTS);
        for (int number = 1; ; number++) {
            Path folder = named(stem, number == 1 ? time : time + "-" + number);
            try {
                Files.createDirectories(RESULTS);
                Files.createDirectory(folder); // of two jobs that start together, only one succeeds
            } catch (IOException e) {
                if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                    continue;
                }
                throw new InputException("cannot write to the output folder " + folder + ": " + TextFiles.reason(e), e);
            }
            OutputFolder output = new OutputFolder(folder, fingerprint, false);
            output.created.addAll(isFirst ? List.of(folder, RESULTS) : List.of(folder));
            return output;
        }
    }

    public static Path named(String stem, String suffix) {
        return RESULTS.resolve(stem.replaceAll("[^\\w-]+", "_") + "-" + suffix);
    }

    /** From now on tells of files that are kept aside, and at once of another version's work in the folder. */
    public void tell(Consumer<String> listener) {
        notes = listener;
        RunRecord.read(folder)
                .filter(held -> held.fingerprint().equals(fingerprint)
                        && held.status().equals(RunRecord.UNFINISHED)
                        && !held.version().equals(RunRecord.VERSION))
                .ifPresent(held -> notes.accept(
                        "the runs in " + folder + " so far are from RhythmJ " + Spelling.quote(held.version())
                                + ", whose results may differ; choose another folder to compute them again"));
    }

    public Path path() {
        return folder;
    }

    /** Whether the folder holds this very job, finished or not. */
    public boolean holdsThisJob() {
        return RunRecord.read(folder)
                .filter(held -> held.fingerprint().equals(fingerprint))
                .isPresent();
    }

    private void refuseOthers(Collection<String> names) {
        if (overwrite) {
            return;
        }
        // Names first: another shard may write the record, and then the rest, between the two looks.
        List<String> present = names.stream()
                .filter(name -> !name.contains("*") && Files.exists(folder.resolve(name)))
                .toList();
        Optional<RunRecord> held = RunRecord.read(folder);
        if (held.filter(other -> other.fingerprint().equals(fingerprint)).isPresent()) {
            return;
        }
        boolean onlyAFailure = held.filter(other ->
                        other.status().equals(RunRecord.FAILED) && other.files().isEmpty())
                .isPresent();
        for (String name : present) {
            if (!(onlyAFailure && name.equals(RunRecord.FILE))) {
                throw new InputException("the folder " + folder
                        + (held.isPresent() ? " holds the results of a different run" : " already has a " + name)
                        + "; choose another folder, or replace them with --overwrite");
            }
        }
    }

    /** Writes the files and marks the job as done. The facts are asked for last, so that they can tell the total time. */
    public void commit(Map<String, Content> files, Supplier<Map<String, Object>> facts, int threads) {
        write(RunRecord.DONE, files, List.of(), facts, threads);
    }

    /**
     * Writes the files and records the status.
     *
     * @param others files that the job writes by itself, such as a journal; in a subfolder, * stands for any text
     */
    public void write(
            String status,
            Map<String, Content> files,
            List<String> others,
            Supplier<Map<String, Object>> facts,
            int threads) {
        List<String> names = List.copyOf(files.keySet());
        refuseOthers(Stream.concat(names.stream(), others.stream()).toList());
        Map<String, Path> staged = new ConcurrentHashMap<>();
        try (Team team = new Team(Math.min(threads, names.size()))) {
            long[] written = new long[names.size()];
            team.forEach(
                    names.size(),
                    index -> written[index] =
                            stage(names.get(index), Objects.requireNonNull(files.get(names.get(index))), staged));
            List<String> all = Stream.concat(names.stream(), others.stream()).toList();
            Optional<RunRecord> held = RunRecord.read(folder);
            List<String> former = held.map(RunRecord::files).orElse(List.of());
            keepUsersFiles(held, staged);
            Map<String, Long> checksums = new HashMap<>();
            if (held.isEmpty() && overwrite) {
                FormerFiles.keepAside(folder.resolve(RunRecord.FILE))
                        .ifPresent(kept -> notes.accept("another program's " + RunRecord.FILE + " is kept as " + kept));
            } else if (held.isPresent() && !held.get().fingerprint().equals(fingerprint)) {
                publish(
                        new RunRecord(RunRecord.UNFINISHED, held.get().fingerprint(), former, Map.of(), Map.of()),
                        staged);
                FormerFiles.remove(folder, former);
            } else {
                all = Stream.concat(all.stream(), former.stream()).distinct().toList();
                held.ifPresent(record -> checksums.putAll(record.checksums()));
                checksums.keySet().removeAll(files.keySet());
            }
            publish(new RunRecord(RunRecord.UNFINISHED, fingerprint, all, checksums, Map.of()), staged);
            for (int index = 0; index < names.size(); index++) {
                checksums.put(names.get(index), written[index]);
                publish(names.get(index), staged);
            }
            publish(new RunRecord(status, fingerprint, all, checksums, facts.get()), staged);
        } catch (IOException e) {
            throw failure(folder, e);
        } finally {
            staged.values().forEach(OutputFolder::deleteIfPossible);
        }
    }

    private void keepUsersFiles(Optional<RunRecord> held, Map<String, Path> staged) throws IOException {
        List<String> users = new ArrayList<>(held.isPresent() ? FormerFiles.edited(folder, held.get()) : List.of());
        List<String> listed = held.map(RunRecord::files).orElse(List.of());
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            if (FormerFiles.isInTheWay(folder.resolve(file.getKey()), file.getValue(), listed)) {
                users.add(file.getKey());
            }
        }
        for (String name : users) {
            FormerFiles.keepAside(folder.resolve(name))
                    .ifPresent(kept -> notes.accept(name + " was not as RhythmJ wrote it, and is kept as " + kept));
        }
    }

    /** Refuses a job that would replace the results from which it reads. */
    public void refuseOwnFile(Path input) {
        try {
            String name = String.valueOf(input.getFileName());
            if (RunRecord.read(folder)
                            .filter(held -> held.files().contains(name))
                            .isPresent()
                    && Files.exists(folder.resolve(name))
                    && Files.isSameFile(folder.resolve(name), input)) {
                throw new InputException(input + " is one of the results in " + folder
                        + ", which this job would replace; choose another folder");
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** For hosts whose exit code tells nothing. Results that are there stay as they are. */
    public void recordFailure(String message) {
        if (RunRecord.read(folder)
                .map(held -> held.files().isEmpty())
                .orElse(Files.notExists(folder.resolve(RunRecord.FILE)))) {
            write(RunRecord.FAILED, Map.of(), List.of(), () -> Map.of("error", message), 1);
        }
    }

    /** The error for a write that failed, such as on a full disk. */
    public static RunException failure(Path path, IOException cause) {
        return new RunException("cannot write " + path + ": " + TextFiles.reason(cause), cause);
    }

    /** Returns the CRC-32 of what was written. */
    private long stage(String name, Content content, Map<String, Path> staged) {
        Path file = folder.resolve(
                "." + name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + STAGED);
        staged.put(name, file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            CRC32 checksum = new CRC32();
            OutputStream out = new BufferedOutputStream(
                    new CheckedOutputStream(Channels.newOutputStream(channel), checksum), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
            return checksum.getValue();
        } catch (IOException e) {
            throw failure(folder.resolve(name), e);
        }
    }

    private void publish(RunRecord record, Map<String, Path> staged) throws IOException {
        stage(RunRecord.FILE, record.content(), staged);
        publish(RunRecord.FILE, staged);
    }

    private void publish(String name, Map<String, Path> staged) throws IOException {
        Files.move(Objects.requireNonNull(staged.get(name)), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a file, or a folder with all in it. Links are deleted and not followed. */
    public static void deleteTree(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    static boolean deleteIfPossible(Path path) {
        try {
            return Files.deleteIfExists(path);
        } catch (IOException notEmptyOrNotOurs) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw failure(folder, e);
        }
        created.forEach(OutputFolder::deleteIfPossible);
    }
}
