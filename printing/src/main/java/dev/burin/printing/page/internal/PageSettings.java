package dev.burin.printing.page.internal;

import dev.burin.printing.page.DrawingSheet;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.scene.LengthUnit;
import dev.burin.scene.RenderStyle;
import dev.burin.view.Renderer;
import org.jspecify.annotations.Nullable;

/** The options of a hardcopy. Only a fresh {@link #copy} is ever changed. Lengths are millimetres. */
public final class PageSettings implements Cloneable {
    /** The band height that stands for bands of a few megabytes. */
    public static final int AUTOMATIC = 0;
    /** The band height that stands for the whole raster at once. */
    public static final int WHOLE = Integer.MAX_VALUE;

    public Paper paper = Paper.A4;
    public Orientation orientation = Orientation.LANDSCAPE;
    public double margin = 10;
    public Scale scale = Scale.AS_SEEN;
    public boolean scaleCaption;
    public @Nullable LengthUnit unit;
    public @Nullable RenderStyle style;
    public double imageDpi = 300;
    public int bandRows = AUTOMATIC;
    public boolean intersections = true;
    public boolean sceneBackground;
    public double outlineFactor = 1.6;
    public Renderer renderer = Renderer.forced().orElse(Renderer.SOFTWARE);
    public @Nullable String title;
    public @Nullable DrawingSheet sheet;
    public @Nullable Paper tilePaper;
    public double tileOverlap = 10;

    public PageSettings copy() {
        try {
            return (PageSettings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
