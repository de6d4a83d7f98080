package org.rhythmj.picture;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import ij.process.LUT;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.Cursor;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.rhythmj.text.Numbers;

/**
 * An image whose axes and values have units. Its two to five dimensions are, in order, x, y, channel, z and t.
 *
 * @param title the name of its window
 * @param img the pixels; NaN marks a missing value
 * @param axes one per dimension
 * @param valueUnit the unit of the pixels, or empty
 * @param lut its colours
 * @param sliceLabels one per plane, channels varying fastest, or none
 * @param properties kept in ImageJ's Info, in the map's order
 */
public record CalibratedImage(
        String title,
        Img<FloatType> img,
        List<Axis> axes,
        String valueUnit,
        ColorMap lut,
        List<String> sliceLabels,
        Map<String, String> properties) {
    /** Rasters and voltage images stay within this many pixels, 40 MB. */
    public static final int MOST_PIXELS = 10_000_000;

    private static final List<String> AXIS_NAMES = List.of("x", "y", "channel", "z", "t");
    private static final int CHANNEL = 2;
    private static final int Z = 3;
    private static final int T = 4;

    /**
     * Pixel i along the axis stands for {@code origin + i * step}. Only y, which runs down the image, may have a
     * negative step: ImageJ has no way to say so of the others.
     */
    public record Axis(String label, String unit, double origin, double step) {
        /** Refuses a step of 0. */
        public Axis {
            if (step == 0 || !Double.isFinite(origin + step)) {
                throw new IllegalArgumentException("The axis " + label + " needs a finite origin and step, not 0.");
            }
        }
    }

    /** Refuses axes or labels that do not fit the pixels. */
    public CalibratedImage {
        if (axes.size() != img.numDimensions() || axes.size() < 2 || axes.size() > AXIS_NAMES.size()) {
            throw new IllegalArgumentException("An image needs two to five dimensions and an axis for each.");
        }
        for (int dimension = 0; dimension < axes.size(); dimension++) {
            if (dimension != 1 && axes.get(dimension).step() < 0) {
                throw new IllegalArgumentException(
                        "Only y may descend; reverse " + axes.get(dimension).label() + ".");
            }
        }
        if (!sliceLabels.isEmpty() && sliceLabels.size() != img.size() / img.dimension(0) / img.dimension(1)) {
            throw new IllegalArgumentException("Give a label for every plane, or none.");
        }
        axes = List.copyOf(axes);
        sliceLabels = List.copyOf(sliceLabels);
        properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    }

    /** An image without slice labels or properties. */
    public CalibratedImage(String title, Img<FloatType> img, List<Axis> axes, String valueUnit, ColorMap lut) {
        this(title, img, axes, valueUnit, lut, List.of(), Map.of());
    }

    /** The same image with a label for each plane. */
    public CalibratedImage withSliceLabels(List<String> labels) {
        return new CalibratedImage(title, img, axes, valueUnit, lut, labels, properties);
    }

    /** The same image with these properties in place of its own. */
    public CalibratedImage withProperties(Map<String, String> replacement) {
        return new CalibratedImage(title, img, axes, valueUnit, lut, sliceLabels, replacement);
    }

    /** A calibrated copy for ImageJ, each channel displayed over its own range. Opens no window. */
    public ImagePlus toImagePlus() {
        return toImagePlus(planes(/* mayShare= */ false));
    }

    private ImagePlus toImagePlus(ImageStack stack) {
        int channels = extent(CHANNEL);
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(channels, extent(Z), extent(T));
        if (channels > 1) {
            CompositeImage composite = new CompositeImage(image, CompositeImage.COLOR);
            composite.setLuts(IntStream.range(0, channels)
                    .mapToObj(channel -> channelLut(stack, channel))
                    .toArray(LUT[]::new));
            image = composite;
        } else {
            image.getProcessor().setLut(channelLut(stack, 0));
        }
        image.setOpenAsHyperStack(stack.size() > 1);
        image.setCalibration(calibration());
        image.setProperty("Info", info());
        return image;
    }

    /** Such copies of several images, in their order. */
    public static Map<String, ImagePlus> toImagePlus(Map<String, CalibratedImage> images) {
        Map<String, ImagePlus> copies = new LinkedHashMap<>();
        images.forEach((name, image) -> copies.put(name, image.toImagePlus()));
        return copies;
    }

    /** Writes a TIFF that ImageJ opens with its calibration, colours, labels and Info. The stream is left open. */
    public void writeTiff(OutputStream out) throws IOException {
        ImagePlus image = toImagePlus(planes(/* mayShare= */ true));
        FileInfo file = image.getFileInfo();
        file.description = new FileSaver(image).getDescriptionString();
        file.info = image.getInfoProperty();
        if (!sliceLabels.isEmpty()) {
            file.sliceLabels = sliceLabels.toArray(String[]::new);
        }
        if (image instanceof CompositeImage composite) {
            LUT[] luts = composite.getLuts();
            file.channelLuts = Arrays.stream(luts).map(LUT::getBytes).toArray(byte[][]::new);
            file.displayRanges = Arrays.stream(luts)
                    .flatMapToDouble(channel -> DoubleStream.of(channel.min, channel.max))
                    .toArray();
        }
        ExactResolution exact = new ExactResolution(out, file.pixelWidth, file.pixelHeight);
        new TiffEncoder(file).write(exact);
        exact.finish();
    }

    private int extent(int dimension) {
        return dimension < axes.size() ? Math.toIntExact(img.dimension(dimension)) : 1;
    }

    private ImageStack planes(boolean mayShare) {
        ImageStack stack = new ImageStack(extent(0), extent(1));
        stack.setColorModel(lut.lut());
        int area = Math.multiplyExact(extent(0), extent(1));
        Cursor<FloatType> cursor = Views.flatIterable(img).cursor();
        for (int plane = 0; plane < img.size() / area; plane++) {
            float[] pixels;
            if (img instanceof ArrayImg<?, ?> array && array.update(null) instanceof FloatArray storage) {
                float[] all = storage.getCurrentStorageArray();
                pixels = mayShare && all.length == area
                        ? all
                        : Arrays.copyOfRange(all, plane * area, (plane + 1) * area);
            } else {
                pixels = new float[area];
                for (int pixel = 0; pixel < area; pixel++) {
                    pixels[pixel] = cursor.next().get();
                }
            }
            stack.addSlice(sliceLabels.isEmpty() ? null : sliceLabels.get(plane), pixels);
        }
        return stack;
    }

    private LUT channelLut(ImageStack stack, int channel) {
        float least = Float.POSITIVE_INFINITY;
        float greatest = Float.NEGATIVE_INFINITY;
        for (int plane = channel; plane < stack.size(); plane += extent(CHANNEL)) {
            for (float value : (float[]) stack.getPixels(plane + 1)) {
                if ((value < least || value > greatest) && Float.isFinite(value)) {
                    least = value < least ? value : least;
                    greatest = value > greatest ? value : greatest;
                }
            }
        }
        double from = least <= greatest ? least : 0;
        return new LUT(lut.lut(), from, least < greatest ? greatest : from + 1);
    }

    private Calibration calibration() {
        Calibration calibration = new Calibration();
        Axis x = axes.get(0);
        calibration.setXUnit(unitOf(x));
        calibration.pixelWidth = x.step();
        calibration.xOrigin = -x.origin() / x.step() + 0.0;
        Axis y = axes.get(1);
        calibration.setYUnit(unitOf(y));
        calibration.pixelHeight = Math.abs(y.step());
        calibration.setInvertY(y.step() < 0);
        // On an inverted axis ImageJ takes an origin of exactly 0 to mean the bottom row.
        calibration.yOrigin = y.step() < 0 && y.origin() == 0 ? 1e-12 : -y.origin() / y.step() + 0.0;
        if (axes.size() > Z) {
            Axis z = axes.get(Z);
            calibration.setZUnit(unitOf(z));
            calibration.pixelDepth = z.step();
            calibration.zOrigin = -z.origin() / z.step() + 0.0;
        }
        if (axes.size() > T) {
            calibration.setTimeUnit(unitOf(axes.get(T)));
            calibration.frameInterval = axes.get(T).step();
        }
        if (!valueUnit.isEmpty()) {
            calibration.setValueUnit(ChartStyle.printable(valueUnit));
        }
        return calibration;
    }

    /** Without a unit ImageJ would call the axis "pixel". */
    private static String unitOf(Axis axis) {
        return ChartStyle.printable(axis.unit().isEmpty() ? axis.label() : axis.unit());
    }

    /** ImageJ has no axis labels and no origin for t, so Info holds the axes in full. */
    private String info() {
        Map<String, String> all = new LinkedHashMap<>();
        for (int dimension = 0; dimension < axes.size(); dimension++) {
            Axis axis = axes.get(dimension);
            String prefix = "axis." + AXIS_NAMES.get(dimension);
            all.put(prefix + ".label", axis.label());
            all.put(prefix + ".unit", axis.unit());
            all.put(prefix + ".origin", Numbers.exact(axis.origin()));
            all.put(prefix + ".step", Numbers.exact(axis.step()));
        }
        all.putAll(properties);
        return ImageInfo.format(all);
    }
}
