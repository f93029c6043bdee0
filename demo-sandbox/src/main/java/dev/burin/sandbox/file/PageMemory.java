package dev.burin.sandbox.file;

import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.swing.HardcopyActions;
import dev.burin.sandbox.ui.Settings;

/** Keeps the page setup from one run to the next. A scale or a drawing sheet suits one model, and is not kept. */
final class PageMemory {
    private static final System.Logger LOG = System.getLogger(PageMemory.class.getName());

    private PageMemory() {}

    static void keep(HardcopyActions actions, Settings settings) {
        try {
            actions.changeSetup(page -> page.withPaper(
                            Paper.parse(settings.text("page.paper", page.paper().name())))
                    .withOrientation(settings.choice("page.orientation", Orientation.class)
                            .orElse(page.orientation()))
                    .withMargin(Double.parseDouble(settings.text("page.margin", String.valueOf(page.margin()))))
                    .withImageDpi(settings.number("page.dpi", (int) page.imageDpi()))
                    .withBanding(settings.flag("page.banded", page.hasBanding()))
                    .withSceneBackground(settings.flag("page.background", page.hasSceneBackground())));
        } catch (IllegalArgumentException unusable) {
            LOG.log(System.Logger.Level.DEBUG, "starting with the default page setup", unusable);
        }
        actions.addSetupListener(page -> {
            settings.put("page.paper", page.paper().name());
            settings.put("page.orientation", page.orientation().name());
            settings.put("page.margin", page.margin());
            settings.put("page.dpi", Math.round(page.imageDpi()));
            settings.put("page.banded", page.hasBanding());
            settings.put("page.background", page.hasSceneBackground());
        });
    }
}
