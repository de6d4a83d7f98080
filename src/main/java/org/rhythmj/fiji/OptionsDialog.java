package org.rhythmj.fiji;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.rhythmj.error.RhythmJException;
import org.rhythmj.io.Content;

/**
 * The dialog of any command. It follows the config that is picked, and stays open until its values can be run. The
 * host's own dialog can do neither, and rounds numbers.
 */
final class OptionsDialog {
    private static final Color ERROR = new Color(0xB00020);
    private static final int WIDEST_NOTE = 680;
    private static final Set<CommandOption.Kind> ALWAYS_RECORDED =
            Set.of(CommandOption.Kind.SOURCE, CommandOption.Kind.IMAGE, CommandOption.Kind.AXES);

    /** What was changed in each dialog when it last ran. Macros never see this. */
    private static final Map<String, Map<String, String>> LAST = new ConcurrentHashMap<>();

    private final Form form;
    private final JDialog dialog;
    private final JPanel rows = new JPanel(new GridBagLayout());
    private final JTextArea problem = new JTextArea();
    private final Map<CommandOption, Editor> editors = new LinkedHashMap<>();
    private final CompletableFuture<Optional<Map<String, String>>> answer;
    private int row;

    private OptionsDialog(String title, Form form, CompletableFuture<Optional<Map<String, String>>> answer) {
        this.form = form;
        this.answer = answer;
        dialog = new JDialog(IJ.getInstance(), title) {
            private static final long serialVersionUID = 1L;

            @Override
            public void dispose() {
                super.dispose();
                answer.complete(Optional.empty());
            }
        };
    }

    /** Waits for the user, and gives the options that replay the choice; the command has taken them by then. */
    static Optional<Map<String, String>> ask(String title, Form form) {
        CompletableFuture<Optional<Map<String, String>>> answer = new CompletableFuture<>();
        EventThread.run(() -> new OptionsDialog(title, form, answer).open());
        return answer.join();
    }

    private void open() {
        rows.setBorder(BorderFactory.createEmptyBorder(10, 12, 6, 12));
        JPanel top = new JPanel(new BorderLayout());
        top.add(rows, BorderLayout.NORTH);
        JScrollPane scroll = new JScrollPane(top);
        scroll.setBorder(null);
        scroll.getVerticalScrollBar().setUnitIncrement(16);
        problem.setName("problem");
        problem.setEditable(false);
        problem.setLineWrap(true);
        problem.setWrapStyleWord(true);
        problem.setOpaque(false);
        problem.setForeground(ERROR);
        problem.setBorder(BorderFactory.createEmptyBorder(4, 12, 0, 12));
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(problem);
        bottom.add(buttons(), BorderLayout.SOUTH);
        dialog.add(scroll);
        dialog.add(bottom, BorderLayout.SOUTH);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        fill(LAST.getOrDefault(dialog.getTitle(), Map.of()));
        GUI.centerOnImageJScreen(dialog);
        dialog.setVisible(true);
    }

    private JPanel buttons() {
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 8));
        if (form.command() instanceof HostedCommand.Savable savable) {
            buttons.add(button("Save as Config...", () -> {
                submit();
                FileChoice.save(dialog, "config.yaml", Content.of(savable.toYaml()));
            }));
        }
        buttons.add(button("Defaults", () -> fill(changed(option -> option.kind() == CommandOption.Kind.SOURCE))));
        buttons.add(button("Cancel", dialog::dispose));
        JButton run = button("Run", () -> {
            Map<String, String> chosen = submit();
            LAST.put(dialog.getTitle(), changed(option -> option.kind() != CommandOption.Kind.IMAGE));
            answer.complete(Optional.of(chosen));
            dialog.dispose();
        });
        buttons.add(run);
        dialog.getRootPane().setDefaultButton(run);
        return buttons;
    }

    private JButton button(String label, Runnable action) {
        JButton button = new JButton(label);
        button.addActionListener(event -> {
            try {
                problem.setVisible(false);
                action.run();
            } catch (RhythmJException e) {
                complain(e);
            }
        });
        return button;
    }

    /** What the command works on, and whatever differs from its default. Never empty, since a bare call would ask again. */
    private Map<String, String> submit() {
        Map<String, String> chosen = new LinkedHashMap<>();
        editors.forEach((option, editor) -> {
            String value = editor.value().get();
            if (ALWAYS_RECORDED.contains(option.kind()) || !value.equals(option.initial())) {
                chosen.put(option.name(), value);
            }
        });
        if (chosen.isEmpty()) {
            editors.keySet().stream()
                    .min(Comparator.comparing(option -> !option.initial().matches("[\\d.]+|true|false")))
                    .ifPresent(option -> chosen.put(option.name(), option.initial()));
        }
        form.submit(chosen);
        form.command().check();
        return chosen;
    }

    private Map<String, String> changed(Predicate<CommandOption> wanted) {
        Map<String, String> values = new LinkedHashMap<>();
        editors.forEach((option, editor) -> {
            if (wanted.test(option) && !editor.value().get().equals(option.initial())) {
                values.put(option.name(), editor.value().get());
            }
        });
        return values;
    }

    /** Another config brings its own parameters at their own values. */
    private void sourceChanged() {
        List<CommandOption> fixed = form.fixedOptions();
        EventQueue.invokeLater(
                () -> fill(changed(option -> option.kind() == CommandOption.Kind.SOURCE || fixed.contains(option))));
    }

    private void fill(Map<String, String> values) {
        List<CommandOption> options = form.fixedOptions();
        problem.setVisible(false);
        try {
            options = form.options(values);
        } catch (RhythmJException e) {
            complain(e);
        }
        rows.removeAll();
        editors.clear();
        List<CommandOption> shown = options.stream()
                .filter(option -> option.kind() != CommandOption.Kind.HIDDEN)
                .sorted(Comparator.comparing(option ->
                        option.section().isEmpty() ? 0 : option.section().equals(CommandOption.OUTPUT) ? 2 : 1))
                .toList();
        String section = "";
        for (CommandOption option : shown) {
            if (!option.section().equals(section)) {
                section = option.section();
                addHeading(section);
            }
            addRow(option, values.getOrDefault(option.name(), option.initial()));
        }
        fit();
    }

    private void addHeading(String text) {
        JLabel heading = Editor.label(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY),
                BorderFactory.createEmptyBorder(8, 0, 2, 0)));
        place(heading, 0, 4);
    }

    private void addRow(CommandOption option, String value) {
        Editor editor = Editor.of(option, value, this::sourceChanged);
        editors.put(option, editor);
        place(plain(option.label()), 0, 1);
        JLabel note = plain(option.description());
        note.setForeground(Color.GRAY);
        if (note.getPreferredSize().width > WIDEST_NOTE) {
            note.setPreferredSize(new Dimension(WIDEST_NOTE, note.getPreferredSize().height));
            note.setToolTipText(" " + option.description());
        }
        if (isNarrow(option)) {
            place(editor.component(), 1, 1);
            place(plain(option.unit()), 2, 1);
            place(note, 3, 1);
        } else {
            place(editor.component(), 1, 3);
            if (!option.description().isEmpty()) {
                place(note, 1, 3);
            }
        }
    }

    private static boolean isNarrow(CommandOption option) {
        return switch (option.kind()) {
            case SWITCH, CHOICE -> true;
            case TEXT -> option.initial().length() <= 20;
            default -> false;
        };
    }

    private static JLabel plain(String text) {
        JLabel label = Editor.label(text);
        label.setFont(label.getFont().deriveFont(Font.PLAIN));
        return label;
    }

    private void place(JComponent component, int column, int width) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = column + width == 4 ? row++ : row;
        cell.gridwidth = width;
        cell.weightx = column == 3 ? 1 : 0;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(1, 0, 1, column + width == 4 ? 0 : 8);
        rows.add(component, cell);
    }

    private void complain(RhythmJException failure) {
        problem.setText(form.command().inOwnTerms(failure.getMessage()));
        problem.setSize(Math.max(WIDEST_NOTE, dialog.getWidth()), Short.MAX_VALUE);
        problem.setVisible(true);
        fit();
    }

    /** A config can have more parameters than the screen has room for. */
    private void fit() {
        Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
        dialog.pack();
        if (dialog.getHeight() > screen.height * 9 / 10) {
            dialog.setSize(dialog.getWidth() + 20, screen.height * 9 / 10);
        }
        dialog.setLocation(
                dialog.getX(),
                Math.max(screen.y, Math.min(dialog.getY(), screen.y + screen.height - dialog.getHeight())));
        dialog.validate();
        dialog.repaint();
    }
}
