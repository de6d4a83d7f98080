package org.rhythmj;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.rhythmj.data.Progress;
import org.rhythmj.engine.MemoryBudget;
import org.rhythmj.error.InputException;
import org.rhythmj.error.RhythmJException;
import org.rhythmj.error.RunException;
import org.rhythmj.io.Content;
import org.rhythmj.io.OutputFolder;
import org.rhythmj.picture.CalibratedImage;
import org.rhythmj.picture.Charts;
import org.rhythmj.text.TextFiles;

/**
 * Something to be run, with the settings that all jobs share. Setters return the job itself. A job is for one thread,
 * and can be changed and run again.
 *
 * @param <J> the kind of job
 * @param <R> what it gives
 */
public abstract class Job<J extends Job<J, R>, R extends Report> {
    int threads = Runtime.getRuntime().availableProcessors();

    private Progress progress = Progress.NONE;
    private @Nullable Path folder;
    private boolean saves;
    private boolean overwrite;
    boolean svg;
    private boolean recordsFailure;

    Job() {}

    @SuppressWarnings("unchecked")
    final J self() {
        return (J) this;
    }

    /** Uses up to this many threads, in place of one per core. The results do not depend on it. */
    public final J threads(int count) {
        if (count < 1 || count > 4096) {
            throw new InputException("threads must be from 1 to 4096, not " + count);
        }
        threads = count;
        return self();
    }

    /** Reports to this listener, which can also cancel the job. */
    public final J progress(Progress listener) {
        progress = listener;
        return self();
    }

    /** Writes the result's files into this folder. Without this or {@link #save}, nothing is written. */
    public final J saveTo(String path) {
        folder = TextFiles.path(path);
        return save();
    }

    /** Writes the result's files, into a folder under {@code results} unless {@link #saveTo} names one. */
    public final J save() {
        saves = true;
        return self();
    }

    /** Allows the results of a different run in the folder to be replaced. */
    public final J overwrite(boolean allowed) {
        overwrite = allowed;
        return self();
    }

    /** Saves each chart as SVG as well as PNG. */
    public final J svg(boolean wanted) {
        svg = wanted;
        return self();
    }

    /** On a failure, leaves a run.json that says why: for hosts, such as headless Fiji, that always exit with 0. */
    public final J recordFailure(boolean wanted) {
        recordsFailure = wanted;
        return self();
    }

    /**
     * Does the work.
     *
     * @throws InputException if the input is wrong
     * @throws RunException if the work failed
     * @throws CancelledException if the listener cancelled it
     */
    public abstract R run();

    /** One execution of a job: it collects notes, keeps the time, and holds the folder if there is one. */
    final class Execution implements Progress {
        private final long startNanos = System.nanoTime();
        private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        private final @Nullable OutputFolder output;

        private Execution(@Nullable OutputFolder output) {
            this.output = output;
            if (output != null) {
                output.tell(this::note);
            }
        }

        @Override
        public void update(double fraction) {
            progress.update(fraction);
        }

        @Override
        public void note(String message) {
            if (notes.add(message)) {
                progress.note(message);
            }
        }

        @Override
        public boolean isCancelled() {
            return progress.isCancelled();
        }

        List<String> notes() {
            return List.copyOf(notes);
        }

        Optional<OutputFolder> output() {
            return Optional.ofNullable(output);
        }

        Optional<Path> folder() {
            return output().map(OutputFolder::path);
        }

        /** If the job saves, writes the report's tables and charts, the images, the other files, and run.json with the facts. */
        void save(
                Report report,
                Supplier<Map<String, CalibratedImage>> images,
                Map<String, Content> others,
                Map<String, Object> facts) {
            save(report, report::charts, images, others, facts);
        }

        /** The same, for a job that has the report's charts at hand. */
        void save(
                Report report,
                Supplier<Map<String, JFreeChart>> charts,
                Supplier<Map<String, CalibratedImage>> images,
                Map<String, Content> others,
                Map<String, Object> facts) {
            if (output == null) {
                return;
            }
            Map<String, Content> files = new LinkedHashMap<>(); // the slowest first, so that the threads end together
            charts.get().forEach((name, chart) -> addChart(name, chart, files));
            images.get().forEach((name, image) -> files.put(name + ".tif", image::writeTiff));
            files.putAll(others);
            report.tables().forEach((name, table) -> files.put(name + ".csv", Content.of(table)));
            output.commit(files, () -> withCommonFacts(facts), threads);
        }

        private void addChart(String name, JFreeChart chart, Map<String, Content> files) {
            files.put(name + ".png", out -> {
                synchronized (chart) { // drawing a chart changes it
                    Charts.writePng(chart, out);
                }
            });
            if (svg) {
                files.put(name + ".svg", Content.text(out -> {
                    synchronized (chart) {
                        Charts.writeSvg(chart, out);
                    }
                }));
            }
        }

        private Map<String, Object> withCommonFacts(Map<String, Object> facts) {
            Map<String, Object> all = new LinkedHashMap<>(facts);
            all.put("total_s", (System.nanoTime() - startNanos) / 1e9);
            all.put("threads", threads);
            all.put("java", System.getProperty("java.version"));
            all.put("notes", notes());
            return all;
        }
    }

    /** Runs the work, with the folder claimed first if the job saves. The stem names a new folder. */
    final R execute(String stem, Supplier<String> fingerprint, Function<Execution, R> work) {
        return execute(
                () -> folder == null
                        ? OutputFolder.fresh(stem, fingerprint.get())
                        : new OutputFolder(folder, fingerprint.get(), overwrite),
                work);
    }

    /** As above, with the default folder given, and for one part of the folder unless that is 0. */
    final R execute(Supplier<Path> defaultFolder, Supplier<String> fingerprint, int part, Function<Execution, R> work) {
        return execute(
                () -> new OutputFolder(
                        folder == null ? defaultFolder.get() : folder, fingerprint.get(), overwrite, part),
                work);
    }

    private R execute(Supplier<OutputFolder> claim, Function<Execution, R> work) {
        try (OutputFolder output = saves ? claim.get() : null) {
            try {
                return work.apply(new Execution(output));
            } catch (RhythmJException e) {
                if (output != null && recordsFailure) {
                    output.recordFailure(e.getMessage());
                }
                throw e;
            }
        } catch (OutOfMemoryError e) {
            throw new RunException(
                    "out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20) + " MB for Java. "
                            + MemoryBudget.ADVICE,
                    e);
        }
    }
}
