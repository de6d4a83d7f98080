package org.rhythmj.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** What was in a result folder before a job: RhythmJ's own files are removed, and those of its user never. */
final class FormerFiles {
    private static final Pattern LISTED = Pattern.compile("(?U)(\\w[\\w.+-]*)(?:/(\\w[\\w.*-]*))?");

    private FormerFiles() {}

    /** Removes what a record lists. It may be a stranger's, so only plain names inside the folder count. */
    static void remove(Path folder, List<String> names) throws IOException {
        for (String name : names) {
            Matcher parts = LISTED.matcher(name);
            if (!parts.matches()) {
                continue;
            }
            Path entry = folder.resolve(parts.group(1));
            if (parts.group(2) == null) {
                removeFile(entry);
            } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(entry, parts.group(2))) {
                    for (Path file : files) {
                        removeFile(file);
                    }
                }
                OutputFolder.deleteIfPossible(entry);
            }
        }
    }

    private static void removeFile(Path file) throws IOException {
        if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(file);
        }
    }

    /** The files of a record that have changed since they were written. */
    static List<String> edited(Path folder, RunRecord record) throws IOException {
        List<String> edited = new ArrayList<>();
        for (Map.Entry<String, Long> written : record.checksums().entrySet()) {
            String name = written.getKey();
            if (LISTED.matcher(name).matches()
                    && !name.contains("/")
                    && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                    && checksum(folder.resolve(name)) != written.getValue()) {
                edited.add(name);
            }
        }
        return edited;
    }

    private static long checksum(Path file) throws IOException {
        try (CheckedInputStream input = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            input.transferTo(OutputStream.nullOutputStream());
            return input.getChecksum().getValue();
        }
    }

    /** Whether a file that is about to be replaced is not among those listed, and differs from its replacement. */
    static boolean isInTheWay(Path file, Path replacement, List<String> listed) throws IOException {
        return Files.isRegularFile(file)
                && !listed.contains(String.valueOf(file.getFileName()))
                && Files.mismatch(file, replacement) >= 0;
    }

    /** Renames a file, if it exists, to a free name that ends in .bak, and returns that. */
    static Optional<Path> keepAside(Path file) throws IOException {
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        Path kept = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); number++) {
            kept = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        return Optional.of(Files.move(file, kept));
    }
}
