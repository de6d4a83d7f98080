package org.rhythmj.fiji;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.awt.TextArea;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes one run of a command into ImageJ's recorder. ImageJ itself would add a line that breaks the macro after any
 * accent.
 */
final class MacroRecording {
    private static final String SELECTION = "select(?:Image|Window)\\(\".*\"\\);\\R";
    private static final Pattern LAST_SELECTIONS = Pattern.compile("(?m)(?:^" + SELECTION + ")++\\z");

    private final String label;
    private final Map<String, String> options;
    private final String before = textArea().map(TextArea::getText).orElse("");

    /** To be made before the command runs. */
    MacroRecording(String label, Map<String, String> options) {
        this.label = label;
        this.options = options;
    }

    /**
     * Adds the line. ImageJ has recorded each of the command's windows as it came to the front; on replay these lines
     * would ask for images that are not there yet, so they go.
     */
    void write() {
        if (!IJ.recording()) {
            return;
        }
        edit(text -> text.startsWith(before)
                ? before
                        + LAST_SELECTIONS
                                .matcher(text.substring(before.length()))
                                .replaceFirst("")
                : text);
        String line = (Recorder.scriptMode() ? "IJ.run(\"" : "run(\"") + label + "\", \""
                + Recorder.fixString(MacroOptions.format(options)) + "\");\n";
        EventThread.run(() -> Recorder.recordString(line));
    }

    /** Takes out the lines that select a window which no replay will have. */
    static void forget(String title) {
        edit(text -> text.replaceAll("(?m)^(?=\\w+\\(\"" + Pattern.quote(title) + "\")" + SELECTION, ""));
    }

    /** On X11 a text area paints as it is changed, which is safe on the event thread alone. */
    private static void edit(UnaryOperator<String> change) {
        textArea()
                .ifPresent(area -> EventThread.run(() -> {
                    String text = area.getText();
                    String changed = change.apply(text);
                    if (!changed.equals(text)) {
                        area.setText(changed);
                    }
                }));
    }

    private static Optional<TextArea> textArea() {
        return Stream.ofNullable(IJ.recording() ? Recorder.getInstance() : null)
                .flatMap(recorder -> Stream.of(recorder.getComponents()))
                .filter(TextArea.class::isInstance)
                .map(TextArea.class::cast)
                .findFirst();
    }
}
