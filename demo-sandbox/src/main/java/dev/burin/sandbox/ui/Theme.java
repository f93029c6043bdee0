package dev.burin.sandbox.ui;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.roboto.FlatRobotoFont;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Color;
import javax.swing.UIManager;

/** The two looks. Their colours are in the properties files of this package. */
public enum Theme {
    LIGHT,
    DARK;

    static {
        FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName());
        // Windows and macOS have one system font each. Elsewhere there may be none that suits.
        if (SystemInfo.isLinux) {
            FlatRobotoFont.installLazy();
            FlatLaf.setPreferredFontFamily(FlatRobotoFont.FAMILY);
        }
    }

    /** Makes this the look of every window. */
    public void install() {
        FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    /** Returns a colour of the installed theme, by its name after "Burin.". */
    public static Color color(String name) {
        return new Color(UIManager.getColor("Burin." + name).getRGB());
    }
}
