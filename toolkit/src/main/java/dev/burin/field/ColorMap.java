package dev.burin.field;

import dev.burin.geometry.internal.check.Require;
import dev.burin.image.internal.Argb;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run of colours from 0 to 1. In those that are built in, equal steps look equal. Immutable. */
public final class ColorMap {
    /** From violet through green to yellow, by Stéfan van der Walt, Nathaniel Smith and Eric Firing (CC0). */
    public static final ColorMap VIRIDIS = parse("""
            440154 46085C 471063 481769 481D6F 482475 472A7A 46307E 453781 433D84 414287 3F4889 3D4E8A 3A538B
            38598C 355E8D 33638D 31688E 2E6D8E 2C718E 2A768E 297B8E 27808E 25848E 23898E 218E8D 20928C 1F978B
            1E9C89 1FA188 21A585 24AA83 28AE80 2EB37C 35B779 3DBC74 46C06F 50C46A 5AC864 65CB5E 70CF57 7CD250
            89D548 95D840 A2DA37 B0DD2F BDDF26 CAE11F D8E219 E5E419 F1E51D FDE725
            """);
    /** From black through red to pale yellow, by Stéfan van der Walt and Nathaniel Smith (CC0). */
    public static final ColorMap INFERNO = parse("""
            000004 02020C 050417 0A0722 10092D 160B39 1E0C45 260C51 2F0A5B 380962 400A67 490B6A 510E6C 59106E
            61136E 69166E 71196E 781C6D 801F6C 88226A 902568 982766 A02A63 A82E5F B0315B B73557 BF3952 C63D4D
            CC4248 D34743 D94D3D DF5337 E45A31 E9612B ED6925 F1711F F47918 F78212 F98B0B FA9407 FB9D07 FCA60C
            FCB014 FBBA1F FAC42A F8CD37 F6D746 F4E156 F2EA69 F2F27D F5F992 FCFFA4
            """);
    /** From blue through pale grey to red, for values either side of zero. Each half is a straight line in Oklab. */
    public static final ColorMap BLUE_RED = parse("""
            1F53B8 3967C0 517BC8 6A8ECF 83A0D5 9CB3DC B6C6E1 D0D8E6 EBEBEB E6D3D1 DFBBB7 D8A39E D08B85 C7736D
            BC5A55 B1403D A51E24
            """);
    /** From dark grey to nearly white, in equal steps of Oklab's lightness. */
    public static final ColorMap GRAY = parse("161616 2D2D2D 464646 616161 7D7D7D 9A9A9A B9B9B9 D8D8D8 F8F8F8");

    private final int[] stops;

    private ColorMap(int[] stops) {
        this.stops = stops;
    }

    /** Returns a map through two or more evenly spaced colours, blended in sRGB. */
    public static ColorMap of(Color... colors) {
        Require.that(colors.length >= 2, "colors must number at least 2, not " + colors.length);
        return new ColorMap(Arrays.stream(colors).mapToInt(Color::getRGB).toArray());
    }

    /** Returns the colour at a fraction from 0 to 1. */
    public Color colorAt(double fraction) {
        double place = Require.inRange(fraction, 0, 1, "fraction") * (stops.length - 1);
        int stop = Math.min((int) place, stops.length - 2);
        return new Color(Argb.mix(stops[stop], stops[stop + 1], (int) Math.round(256 * (place - stop))), true);
    }

    public ColorMap reversed() {
        return new ColorMap(IntStream.range(0, stops.length)
                .map(stop -> stops[stops.length - 1 - stop])
                .toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorMap that && Arrays.equals(stops, that.stops);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(stops);
    }

    private static ColorMap parse(String hexadecimal) {
        return new ColorMap(Arrays.stream(hexadecimal.strip().split("\\s+"))
                .mapToInt(rgb -> Argb.OPAQUE | Integer.parseInt(rgb, 16))
                .toArray());
    }
}
