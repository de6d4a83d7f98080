package org.rhythmj.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rhythmj.config.Config;
import org.rhythmj.data.Table;
import org.rhythmj.error.InputException;
import org.rhythmj.error.RunException;
import org.rhythmj.io.OutputFolder;
import org.rhythmj.io.RunRecord;
import org.rhythmj.text.Numbers;
import org.rhythmj.text.Spelling;
import org.rhythmj.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rhythmj bench}: fresh JVMs in turn with a peer, so that a drift of the machine hits both alike. */
@Command(name = "bench", description = "Time workloads in fresh JVMs on one thread, beside a peer simulator.")
final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "WORKLOAD",
            description = "rich2016, rich2020, tikidji2020, traub, white_map, or NAME=CONFIG; else those five.")
    private List<String> workloads = new ArrayList<>();

    @Option(
            names = "--peer",
            paramLabel = "COMMAND",
            description =
                    "Called with the workload's name and a build folder added; prints a line of JSON with integrate_s and total_s.")
    private @Nullable String peer;

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each, of which the median is taken; else 5.")
    private int runs = 5;

    @Option(names = "--java", paramLabel = "COMMAND", description = "The java to time, with any flags; else this one.")
    private @Nullable String java;

    @Option(names = "--loops", description = "Instead, show the cost of each compiled loop.")
    private boolean loops;

    @Option(names = "--analyze", description = "Instead, time analyze on 1 and 10 million spikes in a 1 GB heap.")
    private boolean analyze;

    /** The seconds in the time loop, and from the start of the process to its end. */
    private record Timing(double integrateSeconds, double totalSeconds) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (runs < 1) {
            throw new InputException("runs must be 1 or more, not " + runs);
        }
        if (analyze) {
            Columns.print(AnalysisBench.run(runs), command.commandLine().getOut());
            return 0;
        }
        Map<String, Config> configs = configs();
        if (loops) {
            Columns.print(
                    new Table(LoopCosts.COLUMNS, LoopCosts.measure(configs)),
                    command.commandLine().getOut());
            return 0;
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Map.Entry<String, Config> workload : configs.entrySet()) {
            rows.add(compare(workload.getKey(), workload.getValue()));
        }
        List<String> columns = peer == null
                ? List.of("workload", "integrate_s", "wall_s")
                : List.of("workload", "integrate_s", "wall_s", "peer_integrate_s", "peer_first_total_s", "ratio");
        Columns.print(new Table(columns, rows), command.commandLine().getOut());
        return 0;
    }

    private Map<String, Config> configs() throws IOException {
        Map<String, String> known = new LinkedHashMap<>();
        try (BufferedReader lines =
                TextFiles.decode(Objects.requireNonNull(BenchCommand.class.getResourceAsStream("workloads.txt")))) {
            lines.lines().forEach(line -> known.put(line.split("=", 2)[0], line));
        }
        Map<String, Config> configs = new LinkedHashMap<>();
        for (String workload : workloads.isEmpty() ? known.keySet() : workloads) {
            String[] parts = known.getOrDefault(workload, workload).split("=", 2);
            if (parts.length < 2) {
                throw new InputException(Spelling.unknown("workload", workload, known.keySet()));
            }
            configs.put(parts[0], Config.load(parts[1]));
        }
        return configs;
    }

    private List<Object> compare(String name, Config config) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("rhythmj-bench");
        try {
            Path file = Files.writeString(scratch.resolve("workload.yaml"), config.toYaml());
            List<Timing> ours = new ArrayList<>();
            List<Timing> theirs = new ArrayList<>();
            for (int run = 1; run <= runs; run++) {
                command.commandLine().getErr().println(name + ": run " + run + " of " + runs);
                ours.add(timeOurs(
                        config.sweep().axes().isEmpty() ? "run" : "sweep",
                        file,
                        scratch.resolve("run" + run),
                        scratch));
                if (peer != null) {
                    List<String> line = words(peer);
                    line.addAll(List.of(name, scratch.resolve("peer").toString()));
                    JsonObject reply = json(
                            execute(line, scratch).lines().reduce("", (before, last) -> last),
                            "integrate_s",
                            "total_s");
                    theirs.add(new Timing(
                            reply.get("integrate_s").getAsDouble(),
                            reply.get("total_s").getAsDouble()));
                }
            }
            double integrate = median(ours, Timing::integrateSeconds);
            List<Object> row = new ArrayList<>(List.of(
                    name, Numbers.rounded(integrate, 3), Numbers.rounded(median(ours, Timing::totalSeconds), 3)));
            if (!theirs.isEmpty()) {
                double peerIntegrate = median(theirs, Timing::integrateSeconds);
                DoubleStream.of(peerIntegrate, theirs.get(0).totalSeconds, peerIntegrate / integrate)
                        .forEach(value -> row.add(Numbers.rounded(value, 3)));
            }
            return row;
        } finally {
            OutputFolder.deleteTree(scratch);
        }
    }

    private Timing timeOurs(String job, Path config, Path out, Path scratch) throws IOException, InterruptedException {
        List<String> line = java == null ? Relaunch.java() : words(java);
        if (java == null) {
            line.addAll(Relaunch.flags("-XX:", "-Xlog:cds"));
        }
        line.addAll(Relaunch.mainClass());
        line.addAll(List.of(job, config.toString(), "--threads", "1", "--out", out.toString()));
        long start = System.nanoTime();
        execute(line, scratch);
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Timing(
                json(Files.readString(out.resolve(RunRecord.FILE)), "integrate_s")
                        .get("integrate_s")
                        .getAsDouble(),
                seconds);
    }

    static String execute(List<String> line, Path scratch) throws IOException, InterruptedException {
        Path out = scratch.resolve("stdout");
        Path err = scratch.resolve("stderr");
        Process process;
        try {
            process = new ProcessBuilder(line)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new InputException("cannot start " + line.get(0) + ": " + TextFiles.reason(e), e);
        }
        if (process.waitFor() != 0) {
            throw new RunException(String.join(" ", line) + " failed: "
                    + TextFiles.read(err, "log", 1 << 24).strip());
        }
        return TextFiles.read(out, "output", 1 << 24).strip();
    }

    private static JsonObject json(String text, String... keys) {
        String problem = "expected JSON with " + String.join(" and ", keys) + ", but got " + Spelling.quote(text);
        try {
            if (JsonParser.parseString(text) instanceof JsonObject object
                    && object.keySet().containsAll(List.of(keys))) {
                return object;
            }
        } catch (JsonParseException e) {
            throw new RunException(problem, e);
        }
        throw new RunException(problem);
    }

    /** Splits a command at spaces outside quotes. No shell is involved. */
    private static List<String> words(String commandLine) {
        return Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)")
                .matcher(commandLine)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static double median(List<Timing> timings, ToDoubleFunction<Timing> value) {
        double[] sorted = timings.stream().mapToDouble(value).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
