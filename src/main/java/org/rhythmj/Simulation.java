package org.rhythmj;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.rhythmj.config.Config;
import org.rhythmj.config.Experiment;
import org.rhythmj.config.PictureSettings;
import org.rhythmj.data.Measurement;
import org.rhythmj.data.Traces;
import org.rhythmj.engine.Outcome;
import org.rhythmj.engine.Simulator;
import org.rhythmj.io.Content;
import org.rhythmj.io.RunRecord;
import org.rhythmj.io.TracesNpy;
import org.rhythmj.io.recording.SpikesCsv;
import org.rhythmj.parallel.Team;
import org.rhythmj.picture.CalibratedImage;
import org.rhythmj.picture.RunPictures;
import org.rhythmj.picture.TraceImage;

/** One run of a network. */
public final class Simulation extends NetworkJob<Simulation, SimulationReport> {
    private @Nullable List<String> charts;
    private boolean sonata;

    Simulation(Config config) {
        super(config);
    }

    /** Draws these beside the raster, in place of the config's: traces, intervals, phases, spectrum, spectrogram, or all. */
    public Simulation charts(String... names) {
        charts = PictureSettings.checked(List.of(names));
        return this;
    }

    /** Saves the spikes as SONATA too, in spikes.h5. */
    public Simulation sonata(boolean wanted) {
        sonata = wanted;
        return this;
    }

    @Override
    public SimulationReport run() {
        Experiment experiment = config.resolve();
        PictureSettings settings =
                charts == null ? experiment.pictures() : experiment.pictures().withCharts(charts);
        return execute(config.stem(), () -> RunRecord.fingerprint("run", config.toYaml()), execution -> {
            fixed.forEach(parameter -> noteIfIdle(List.of(parameter), execution));
            Simulator.Result result = execution
                    .folder()
                    .map(folder -> Simulator.run(experiment.network(), threads, execution, folder))
                    .orElseGet(() -> Simulator.run(experiment.network(), threads, execution));
            Outcome outcome = result.outcomes().get(0).orThrow();
            outcome.doubleSpikeNote(experiment.network().clock().stepMs()).ifPresent(execution::note);
            Map<String, Object> facts = facts(outcome.spikeCount(), result.integrateSeconds(), execution);
            RunPictures pictures = new RunPictures(config.title(), outcome, experiment.analysis(), settings);
            List<Measurement> measurements = new ArrayList<>();
            Map<String, JFreeChart> drawn = new LinkedHashMap<>();
            Map<String, CalibratedImage> images = new LinkedHashMap<>();
            List<Runnable> tasks = List.of(
                    () -> measurements.addAll(experiment.analysis().measure(outcome.spikes())),
                    () -> drawn.putAll(pictures.charts()),
                    () -> images.putAll(pictures.images()));
            int needed = execution.folder().isPresent() ? tasks.size() : 1;
            try (Team team = new Team(Math.min(threads, needed))) {
                team.forEach(needed, task -> tasks.get(task).run());
            }
            SimulationReport report = new SimulationReport(
                    outcome, measurements, config.seed(), pictures, execution.notes(), execution.folder());
            Map<String, Content> files = SpikesCsv.files(outcome.spikes(), sonata);
            for (Traces traces : outcome.traces()) {
                if (TraceImage.samplesPerColumn(traces) > 1) { // the image cannot hold them all
                    files.put(RunPictures.fileName(traces) + ".npy", TracesNpy.of(traces));
                }
            }
            files.put("config.yaml", Content.text(out -> out.write(config.toYaml())));
            execution.save(report, () -> drawn, () -> images, files, facts);
            return report;
        });
    }
}
