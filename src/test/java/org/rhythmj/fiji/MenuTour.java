package org.rhythmj.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.RepaintManager;
import org.scijava.MenuEntry;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;

/** Runs the commands that commands.txt lists from the menu, each on an input of the kind that it declares, with the recorder on. */
final class MenuTour implements Session {
    private static final String SMALL = "kleines Netz ä.yaml";
    private static final String FIGURE = "eigene Abbildung.yaml";
    private static final String SPIKES = "Spikes für später.csv";

    /** What is typed into the dialogs whose defaults would take long. Any other command runs on its defaults. */
    private static final Map<String, Map<String, String>> SHORTER = Map.of(
            Tour.SIMULATE,
            Map.of("config", SMALL),
            Tour.SWEEP,
            Map.of("config", SMALL),
            "RhythmJ Render Calcium Movie",
            Map.of("source", SMALL),
            "RhythmJ Phase Plane Movie",
            Map.of("duration", "50", "frames", "5"),
            "RhythmJ Reproduce Figure",
            Map.of("paper", FIGURE));

    private final Desktop desktop = new Desktop();
    private final Path folder;

    MenuTour(Path folder) throws Exception {
        this.folder = folder;
    }

    @Override
    public void run() throws IOException {
        Files.writeString(
                folder.resolve(SMALL), "format: 1\nextends: white1998/pair\nsweep:\n  axes:\n    g_syn: 0.1:0.3:3\n");
        Files.writeString(folder.resolve(SPIKES), "cell,time_ms\n0,10\n1,12\n0,110\n1,115\n0,210\n1,211\n");
        Files.writeString(folder.resolve(FIGURE), """
                format: 1
                extends: white1998/pair
                figure:
                  paper: mine
                  number: 1
                  data:
                    map: {sweep: {axes: {g_syn: "0.1:0.3:3"}}}
                  panels:
                    - {label: A, x: g_syn, y: coherence, curves: [{x: map.g_syn, y: map.coherence}]}
                  claims:
                    - id: 1
                      says: Coherence lies between 0 and 1
                      expect:
                        coherence: ["map.coherence[map.g_syn == 0.1]", 0.5 +- 0.5]
                """);
        RepaintManager.setCurrentManager(new RecorderWatch());
        Recorder recorder = Desktop.onEventThread(Recorder::new);
        StringBuilder replay = new StringBuilder();
        List<String> titles = Files.readAllLines(folder.resolve("commands.txt"));
        for (CommandInfo command : Commands.all().stream()
                .filter(any -> titles.contains(any.getTitle()))
                .toList()) {
            String preparation = preparation(command);
            IJ.runMacro(preparation);
            int recorded = recorder.getText().length();
            runFromMenu(command);
            replay.append(preparation)
                    .append(recorder.getText().substring(recorded))
                    .append(summary(command, "replayed"));
            IJ.runMacro(summary(command, "seen"));
            desktop.closeResults();
        }
        Files.writeString(folder.resolve("recorded.ijm"), replay);
    }

    /** On X11 a text area paints as it is changed, which now and then fails if the event thread paints too. */
    private static final class RecorderWatch extends RepaintManager {
        @Override
        public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
            if (!EventQueue.isDispatchThread()
                    && StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getClassName().equals(MacroRecording.class.getName())))) {
                System.err.println("the recorder was changed outside the event thread");
            }
            super.addDirtyRegion(component, x, y, width, height);
        }
    }

    private void runFromMenu(CommandInfo command) throws IOException {
        Window dialog = desktop.menu(
                command.getMenuPath().stream().skip(1).map(MenuEntry::getName).toArray(String[]::new));
        String name =
                command.getTitle().replace("RhythmJ ", "").replace(' ', '-').toLowerCase(Locale.ROOT);
        desktop.photograph(dialog, folder.resolve(name + ".png"));
        SHORTER.getOrDefault(command.getTitle(), Map.of())
                .forEach((option, value) -> desktop.enter(dialog, option, value));
        for (ModuleItem<?> input : command.inputs()) {
            if (input.getType() == File.class && input.isRequired()) {
                desktop.enter(dialog, input.getName(), folder.resolve(SPIKES).toString());
            }
        }
        JTextArea problem = (JTextArea) desktop.part(dialog, "problem");
        desktop.click(dialog, "Run");
        desktop.await("an answer", () -> !dialog.isShowing() || problem.isShowing());
        if (dialog.isShowing()) {
            throw new AssertionError(command.getTitle() + " refuses its defaults: " + problem.getText());
        }
        desktop.settle(command.getTitle());
    }

    /** A macro that leaves nothing open but what the command works on. */
    private String preparation(CommandInfo command) {
        String macro = "close('*');\n";
        String options = "'config=[" + folder.resolve(SMALL) + "]'";
        String table = "";
        for (ModuleItem<?> input : command.inputs()) {
            if (input.getType() == ImagePlus.class && input.isRequired()) {
                macro += switch (input.getLabel()) {
                    case "Heatmap" -> "run('" + Tour.SWEEP + "', " + options + "); makeRectangle(0, 0, 2, 1);\n";
                    case "Movie" -> "run('RhythmJ Render Calcium Movie', 'source=white1998/pair');\n";
                    default -> "run('" + Tour.SIMULATE + "', " + options + ");\n";
                };
            } else if (input.getType() == ResultsTable.class) {
                table =
                        "for (i = 0; i < 20; i++) { setResult('cell', i, i % 2); setResult('time_ms', i, 10 + i * i); }\n";
            }
        }
        return macro + "run('Clear Results');\n" + table;
    }

    /** A macro that writes the Results, and the current image's size and mean, into a file. */
    private String summary(CommandInfo command, String ending) {
        return """
                file = 'FILE';
                if (nResults > 0) saveAs('Results', file);
                if (nImages > 0) {
                    getRawStatistics(pixels, mean);
                    File.append(getTitle() + ' ' + pixels + ' ' + d2s(mean, 9), file);
                }
                """.replace(
                "FILE",
                folder.resolve(command.getTitle() + " " + ending + ".csv").toString());
    }
}
