package org.rhythmj.fiji;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import java.awt.Button;
import java.awt.FlowLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.rhythmj.RhythmJ;
import org.rhythmj.picture.RasterSelection;

/** Gives the window of each heatmap and raster, just made or opened from a file, its click and its button. */
public final class ImageTools implements ImageListener {
    /** The command that a click on a heatmap runs. */
    public static final String OPEN_POINT = "RhythmJ Open Heatmap Point";
    /** The command behind a heatmap's button. */
    public static final String REFINE = "RhythmJ Refine Heatmap";
    /** The command behind a raster's button. */
    public static final String MEASURE = "RhythmJ Measure Raster";

    private static final int REST_MS = 80;
    private static final int MOST_RESTS = 6;
    private static final AtomicBoolean INSTALLED = new AtomicBoolean();
    private static final Set<ImageWindow> EQUIPPED = Collections.newSetFromMap(new WeakHashMap<>());

    private ImageTools() {}

    /** Starts to watch for images, once. */
    public static void install() {
        if (!INSTALLED.getAndSet(true)) {
            ImagePlus.addImageListener(new ImageTools());
        }
    }

    @Override
    public void imageOpened(ImagePlus image) {
        ImageWindow window = image.getWindow();
        String info = image.getInfoProperty();
        if (window != null && info != null && info.startsWith("axis.x.label")) {
            new Thread(() -> equip(window), "RhythmJ tools").start();
        }
    }

    /**
     * Waits for a new window to come up, and then sizes it and adds its tools, once. If it were resized sooner or twice,
     * the window manager's late word of the former size would make ImageJ crop the image.
     */
    static void equip(ImageWindow window) {
        ReportDisplay.awaitFront(window);
        awaitRest(window);
        Runnable once = () -> {
            ImagePlus image = window.getImagePlus();
            if (image != null && !window.isClosed() && EQUIPPED.add(window)) {
                addTools(image, window); // first, since adding a part resets the window's largest size
                Magnifier.enlarge(image, window);
                window.pack();
                window.repaint(); // else the line above the image stays in its former place too
            }
        };
        EventThread.run(once);
    }

    /** A stack's window resizes itself after it is shown, and the echo of that can come after the focus. */
    private static void awaitRest(ImageWindow window) {
        AtomicBoolean resized = new AtomicBoolean(true);
        ComponentAdapter watch = new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                resized.set(true);
            }
        };
        window.addComponentListener(watch);
        for (int round = 0; round < MOST_RESTS && resized.getAndSet(false); round++) {
            window.getToolkit().sync();
            IJ.wait(REST_MS);
        }
        window.removeComponentListener(watch);
    }

    private static void addTools(ImagePlus image, ImageWindow window) {
        if (RhythmJ.isHeatmap(image)) {
            window.getCanvas().addMouseListener(new Click(image));
            addButton(window, "Click for a raster, or drag and", "Refine...", () -> {
                WindowManager.setCurrentWindow(window);
                IJ.doCommand(REFINE);
            });
        } else if (RasterSelection.isRaster(image)) {
            addButton(
                    window,
                    "Drag over cells and time, and",
                    "Measure",
                    () -> run(image, MEASURE, ImageSelection.region(image)));
        }
    }

    @Override
    public void imageClosed(ImagePlus image) {}

    @Override
    public void imageUpdated(ImagePlus image) {}

    private static void addButton(ImageWindow window, String hint, String label, Runnable action) {
        Button button = new Button(label);
        button.addActionListener(event -> action.run());
        button.addKeyListener(IJ.getInstance());
        Panel tools = new Panel(new FlowLayout(FlowLayout.LEFT, 2, 0)) {
            /** ImageJ starts it at the image's left edge, which under a narrow image puts the button out of sight. */
            @Override
            public void setLocation(int x, int y) {
                super.setLocation(Math.min(x, (window.getWidth() - getWidth()) / 2), y);
            }
        };
        tools.add(new Label(hint));
        tools.add(button);
        window.add(tools);
    }

    /** Runs a command off the event thread, as a macro would, and records the line that does the same. */
    private static void run(ImagePlus image, String command, Map<String, String> more) {
        Map<String, String> options = new LinkedHashMap<>(Map.of("image", image.getTitle()));
        options.putAll(more);
        Runnable call = () -> {
            try {
                MacroRecording recording = new MacroRecording(command, options);
                IJ.run(image, command, MacroOptions.format(options));
                recording.write();
            } catch (RuntimeException e) {
                if (!Macro.MACRO_CANCELED.equals(e.getMessage())) { // that one has been reported
                    throw e;
                }
            } finally {
                WindowManager.setTempCurrentImage(null);
            }
        };
        new Thread(call, command).start();
    }

    /** A plain click with the rectangle tool. The other tools keep their own meaning. */
    private static final class Click extends MouseAdapter {
        private final ImagePlus heatmap;

        Click(ImagePlus heatmap) {
            this.heatmap = heatmap;
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            ImageCanvas canvas = (ImageCanvas) event.getSource();
            if (event.getButton() != MouseEvent.BUTTON1
                    || event.getModifiersEx() != 0
                    || event.getClickCount() > 1
                    || IJ.spaceBarDown()
                    || Toolbar.getToolId() != Toolbar.RECTANGLE) {
                return;
            }
            int x = canvas.offScreenX(event.getX());
            int y = canvas.offScreenY(event.getY());
            if (x < heatmap.getWidth() && y < heatmap.getHeight()) {
                Map<String, String> options = new LinkedHashMap<>();
                options.put("x", Integer.toString(x));
                options.put("y", Integer.toString(y));
                options.putAll(ImageSelection.position(heatmap));
                options.put("replace", "true");
                run(heatmap, OPEN_POINT, options);
            }
        }
    }
}
