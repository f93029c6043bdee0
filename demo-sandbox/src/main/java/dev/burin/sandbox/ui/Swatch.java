package dev.burin.sandbox.ui;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;

/** An icon that shows a colour. */
public final class Swatch extends FlatAbstractIcon {
    private static final int SIZE = 16;

    public Swatch(Color color) {
        super(SIZE, SIZE, color);
    }

    @Override
    protected void paintIcon(Component owner, Graphics2D pen) {
        pen.fillRoundRect(1, 1, SIZE - 2, SIZE - 2, 5, 5);
    }
}
