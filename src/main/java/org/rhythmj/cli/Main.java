package org.rhythmj.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.rhythmj.RhythmJ;
import org.rhythmj.cli.host.Patch;
import org.rhythmj.error.CancelledException;
import org.rhythmj.error.InputException;
import org.rhythmj.error.RhythmJException;
import org.rhythmj.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Exit code 0: done; 2: bad input; 1: the run failed. */
@Command(
        name = "rhythmj",
        description = "Simulates, maps, explains and measures the rhythms of spiking networks.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = false,
        usageHelpWidth = 110,
        versionProvider = Main.Version.class)
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** As a shell reports Ctrl-C. */
    private static final int CANCELLED = 130;

    private static final List<Class<?>> SUBCOMMANDS = List.of(
            RunCommand.class,
            SweepCommand.class,
            MergeCommand.class,
            ReproduceCommand.class,
            AnalyzeCommand.class,
            RenderCommand.class,
            MacroCommand.class,
            ScriptCommand.class,
            GuiCommand.class,
            LabCommands.Cells.class,
            LabCommands.Theories.class,
            ListCommand.class,
            BenchCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    /** Supplies --version. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"RhythmJ " + RhythmJ.version()};
        }
    }

    public static void main(String[] arguments) {
        String subcommand = Stream.of(arguments)
                .filter(word -> !word.startsWith("-"))
                .findFirst()
                .orElse("");
        if (!subcommand.equals("gui")) {
            System.setProperty("java.awt.headless", "true");
        }
        // No flag takes a date or a database, and picocli would load the classes of each.
        System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
        if (List.of("macro", "script", "gui").contains(subcommand)) {
            // ImageJ prints in the platform's encoding, and must be patched before picocli's reflection loads it.
            System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8));
            Patch.apply();
        }
        Rehearsal.beginIfUseful(subcommand, List.of(arguments));
        Interruption.install();
        int code = execute(writer(System.out), writer(System.err), arguments);
        Interruption.finished();
        System.exit(code);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    /** Runs one command line, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        addSubcommands(line, List.of(arguments));
        LabCommands.addTo(line, List.of(arguments));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::misuse)
                .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, err));
        if (arguments.length == 0) {
            line.usage(err);
            return BAD_INPUT;
        }
        try {
            return line.execute(arguments);
        } catch (StackOverflowError | OutOfMemoryError failure) {
            return main.report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only those that the arguments name get their flags, and the others are listed only where they may be shown. */
    private static void addSubcommands(CommandLine line, List<String> arguments) {
        for (Class<?> type : SUBCOMMANDS) {
            if (!arguments.isEmpty() && type.getAnnotation(Command.class).name().equals(arguments.get(0))) {
                line.addSubcommand(type);
                return;
            }
        }
        for (Class<?> type : SUBCOMMANDS) {
            Command command = type.getAnnotation(Command.class);
            if (arguments.contains(command.name())) {
                line.addSubcommand(type);
            } else {
                CommandSpec listed = CommandSpec.create();
                listed.usageMessage().description(command.description());
                line.addSubcommand(command.name(), listed);
            }
        }
    }

    private static int misuse(CommandLine.ParameterException failure, String[] arguments) {
        CommandLine command = failure.getCommandLine();
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            if (word.startsWith("-")) {
                message = Spelling.unknown(
                        "option", word, command.getCommandSpec().optionsMap().keySet());
            } else if (unmatched.getUnmatched().get(0).contains("=")) {
                message = Spelling.quote(unmatched.getUnmatched().get(0)) + " needs a --set or --axis of its own";
            } else if (!command.getSubcommands().isEmpty()) {
                message = Spelling.unknown(
                        "command", word, command.getSubcommands().keySet());
            }
        }
        command.getErr()
                .println("error: " + message + " (see "
                        + command.getCommandSpec().qualifiedName() + " --help)");
        return BAD_INPUT;
    }

    private int report(Throwable failure, PrintWriter err) {
        if (debug) {
            failure.printStackTrace(err);
        } else if (failure instanceof RhythmJException) {
            err.println((failure instanceof CancelledException ? "" : "error: ") + failure.getMessage());
        } else {
            err.println(
                    "error: a fault in RhythmJ itself: " + failure + ". Please report it, with the output of --debug");
        }
        return exitCode(failure);
    }

    static int exitCode(Throwable failure) {
        return failure instanceof InputException
                ? BAD_INPUT
                : failure instanceof CancelledException ? CANCELLED : FAILED;
    }
}
